package dev.wearpath.simulation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class SizeTest {
    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.wiener("a").threshold(1))
            .indicator(Indicator.wiener("b").threshold(1))
            .build();
    private static final Parameters PLAIN = Parameters.of(MODEL, 1, 1, 1, 1);

    private static TestPlan test(int groups, int units, int inspections) {
        return new TestPlan(
                Collections.nCopies(groups, TestGroup.of(units, StressLevels.none(), Schedule.every(1, inspections))));
    }

    @Test
    void whatWouldFillTheHeapIsRefused() {
        assertThatThrownBy(() -> Simulation.of(PLAIN, test(1000, 1, 10_000))).hasMessageContaining("fewer groups");
        assertThatThrownBy(() -> Simulation.of(PLAIN, test(30, 1, 10_000)).summary(1))
                .hasMessageContaining("to sum up");
        assertThatThrownBy(() -> Simulation.of(PLAIN, test(1, 600_000, 1)).data(1))
                .hasMessageContaining("units to hold");
    }

    @Test
    void theStepsOfACopulaCountAsWork() {
        Parameters tied = Parameters.of(
                MODEL.toBuilder().dependence(Dependence.FRANK).copulaStep(1e-3).build(), 1, 1, 1, 1, 5);

        assertThatThrownBy(() -> Simulation.of(tied, test(1, 100_000_000, 1)))
                .hasMessageContaining("longer copula_step");
        assertThatThrownBy(() -> Simulation.of(tied, test(3, 1, 1000))).hasMessageContaining("longer copula_step");
    }
}
