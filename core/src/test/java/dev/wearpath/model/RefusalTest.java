package dev.wearpath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.Placement;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private static DegradationModel.Builder indicators(int count) {
        DegradationModel.Builder builder = DegradationModel.builder();
        for (int j = 0; j < count; j++) {
            builder.indicator(Indicator.wiener("x" + j).threshold(1));
        }
        return builder;
    }

    private static void refuses(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    @Test
    void nanIsNoValue() {
        refuses(() -> StressLevels.of("heat", Double.NaN), "not a finite number");
        refuses(
                () -> indicators(2)
                        .dependence(Dependence.FRANK)
                        .copulaStep(Double.NaN)
                        .build(),
                "copula_step");
        refuses(() -> Placement.of(new Estimate("x", 1, null, new Interval(0, 2)), Double.NaN), "NaN");
    }

    @Test
    void dataNameEachIndicatorOnce() {
        double[] readings = {0, 1};
        UnitPath unit = UnitPath.of("A", Loading.constant(StressLevels.none()), Schedule.at(0, 1), readings, readings);
        refuses(() -> new DegradationData(List.of("x", "x"), List.of(unit)), "twice");
    }

    @Test
    void aModelHasLimitsOfSize() {
        assertThat(indicators(200).build().parameters()).hasSize(400);
        refuses(() -> indicators(201).build(), "the limit is 200");
        refuses(() -> indicators(41).dependence(Dependence.T).build(), "limited to 40");
        refuses(() -> indicators(101).dependence(Dependence.GUMBEL).build(), "limited to 100");
        DegradationModel.Builder stressed = indicators(200);
        for (int s = 0; s < 9; s++) {
            stressed.stress(Stress.arrhenius("heat" + s, 20));
        }
        refuses(stressed::build, "2000 parameters");
    }

    @Test
    void theListOfParametersCannotBeChanged() {
        List<Parameter> parameters = indicators(1).build().parameters();
        assertThat(parameters).isEqualTo(List.of(new Parameter("x0.rate"), new Parameter("x0.sigma")));
        assertThatThrownBy(parameters::clear).isInstanceOf(UnsupportedOperationException.class);
    }
}
