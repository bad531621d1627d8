package dev.wearpath.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.UnitEffect;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchardTest {
    private static final DegradationData DATA = new DegradationData(
            List.of("a", "b"),
            List.of(UnitPath.of(
                    "1",
                    Loading.constant(StressLevels.none()),
                    Schedule.at(1, 2, 3),
                    new double[] {3, 5, 7},
                    new double[] {9, 5, 7})));

    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.wiener("a").start(0).threshold(5))
            .indicator(Indicator.wiener("b").start(10).threshold(-2))
            .dependence(Dependence.CORRELATED)
            .build();

    @Test
    void matchesAHandCalculation() {
        // The lines are 1 + 2t and 1 + t; the steps less the rates are (0.5, −0.5, −0.5) and (−1, 2, −4).
        Fit fit = Estimator.archard().fit(MODEL, DATA, 0);
        assertThat(fit.parameters().values())
                .containsExactly(new double[] {2.5, 0.5, 2, Math.sqrt(7), 0.5 / Math.sqrt(0.75 * 21)}, within(1e-12));
        Estimates estimates = fit.wald(MODEL.parameters(), 0.95);
        assertThat(estimates.rows()).hasSize(5).allMatch(row -> row.se() == null && row.interval() == null);
        assertThat(estimates.notes()).singleElement().asString().contains("no likelihood");
    }

    @Test
    void refusesOtherModelsByName() {
        DegradationModel random =
                MODEL.toBuilder().unitEffect(UnitEffect.SHARED).build();
        assertThatThrownBy(() -> Estimator.archard().fit(random, DATA, 0)).hasMessageContaining("unit_effect");
    }
}
