package dev.wearpath.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TimeScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BendTest {
    private static final Schedule TIMES = Schedule.at(0, 1, 2, 4, 8, 12, 16, 24, 32);

    private final Random random = new Random(1);

    /** The second case has noise that grows with age, which the model lacks. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5})
    void straightPathsGiveAStandardNormal(double noisePower) {
        int runs = 1000;
        double sum = 0;
        double squares = 0;
        for (int run = 0; run < runs; run++) {
            double bend = bend(fit(TimeScale.LINEAR, data(20, TIMES, 1, noisePower)));
            sum += bend;
            squares += bend * bend;
        }
        assertThat(sum / runs).isCloseTo(0, within(4 / Math.sqrt(runs)));
        assertThat(squares / runs).isCloseTo(1, within(4 * Math.sqrt(2.0 / runs)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 1.03})
    void aSlightBendGivesTheSignedRootOfTheLikelihoodRatio(double power) {
        DegradationData data = data(2000, TIMES, power, 1);
        Fit straight = fit(TimeScale.LINEAR, data);
        Fit bent = fit(TimeScale.POWER, data);
        double gain =
                bent.logLikelihood().orElseThrow() - straight.logLikelihood().orElseThrow();
        assertThat(bend(straight)).isCloseTo(Math.signum(power - 1) * Math.sqrt(2 * gain), withinPercentage(5));
        assertThat(bend(bent)).isCloseTo(0, within(0.01));
    }

    @Test
    void oneSpanCannotShowABend() {
        assertThat(Diagnostics.of(fit(TimeScale.LINEAR, data(20, Schedule.at(0, 7), 0.5, 1)))
                        .bend("w"))
                .isEmpty();
    }

    private static double bend(Fit fit) {
        return Diagnostics.of(fit).bend("w").orElseThrow();
    }

    private static Fit fit(TimeScale scale, DegradationData data) {
        Indicator wear = Indicator.wiener("w").threshold(99).timeScale(scale).noiseClock(NoiseClock.REAL);
        return MaximumLikelihood.fit(DegradationModel.builder().indicator(wear).build(), data);
    }

    private DegradationData data(int count, Schedule times, double power, double noisePower) {
        List<UnitPath> units = new ArrayList<>();
        for (int u = 0; u < count; u++) {
            double[] path = new double[times.size()];
            for (int k = 1; k < path.length; k++) {
                double from = times.time(k - 1);
                double to = times.time(k);
                double variance = Math.pow(to, noisePower) - Math.pow(from, noisePower);
                path[k] = path[k - 1]
                        + Math.pow(to, power)
                        - Math.pow(from, power)
                        + Math.sqrt(variance) * random.nextGaussian();
            }
            units.add(UnitPath.of("u" + u, Loading.constant(StressLevels.none()), times, path));
        }
        return new DegradationData(List.of("w"), units);
    }
}
