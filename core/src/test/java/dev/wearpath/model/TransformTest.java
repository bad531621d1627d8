package dev.wearpath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TransformTest {
    private static final double[] READINGS = {8, 7.1, 6.8, 5.2, 4.9, 4.1};

    private static DegradationData data(double... readings) {
        return new DegradationData(
                List.of("wear"),
                List.of(UnitPath.of("A", Loading.constant(StressLevels.none()), Schedule.every(1, 5), readings)));
    }

    private static DegradationModel model(Indicator indicator) {
        return DegradationModel.builder().indicator(indicator).build();
    }

    @ParameterizedTest
    @EnumSource(Transform.class)
    void aFitIsThatOfTransformedReadingsWithTheJacobian(Transform transform) {
        Fit fit = MaximumLikelihood.fit(
                model(Indicator.gamma("wear").start(8).limit(2).transform(transform)), data(READINGS));
        Fit byHand = MaximumLikelihood.fit(
                model(Indicator.gamma("wear").start(transform.apply(8)).limit(transform.apply(2))),
                data(Arrays.stream(READINGS).map(transform::apply).toArray()));
        double jacobian = Arrays.stream(READINGS)
                .skip(1)
                .map(y -> Math.log(Math.abs(transform.apply(y + 1e-5) - transform.apply(y - 1e-5)) / 2e-5))
                .sum();

        assertThat(fit.logLikelihood().orElseThrow())
                .isCloseTo(byHand.logLikelihood().orElseThrow() + jacobian, within(1e-7));
        assertThat(Life.atUse(fit.parameters()).quantile(0.1))
                .isCloseTo(Life.atUse(byHand.parameters()).quantile(0.1), withinPercentage(1e-6));
        assertThat(RemainingLife.atUse(fit.parameters(), fit.data())
                        .get(0)
                        .life()
                        .mean())
                .isCloseTo(
                        RemainingLife.atUse(byHand.parameters(), byHand.data())
                                .get(0)
                                .life()
                                .mean(),
                        withinPercentage(1e-6));
        assertThat(Diagnostics.of(fit).residuals("wear"))
                .containsExactly(Diagnostics.of(byHand).residuals("wear"), within(1e-7));
    }

    @Test
    void whatATransformCannotTakeIsRefused() {
        Indicator logged = Indicator.wiener("wear").transform(Transform.LOG);

        assertThatThrownBy(() -> model(logged.threshold(3))).hasMessageContaining("Add 'start'");
        assertThatThrownBy(() -> model(logged.start(8).limit(0))).hasMessageContaining("does not take");
        assertThatThrownBy(() -> MaximumLikelihood.fit(model(logged.start(8).limit(2)), data(8, 7, 5, 0, 3, 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("unit A", "time 3");
    }
}
