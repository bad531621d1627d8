package dev.wearpath.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.WearProcess;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedDensityTest {
    private static Likelihood likelihood(Indicator indicator, Schedule times, double... readings) {
        DegradationModel model =
                DegradationModel.builder().indicator(indicator.threshold(100)).build();
        UnitPath unit = UnitPath.of("A", Loading.constant(StressLevels.none()), times, readings);
        return CompiledModel.of(model).likelihood(new DegradationData(List.of("wear"), List.of(unit)));
    }

    private static double at(Likelihood likelihood, double... values) {
        return likelihood.evaluate(likelihood.parts().working(values), new double[values.length]);
    }

    private static DoubleUnaryOperator cdf(WearProcess process, double mean, double sd) {
        if (process == WearProcess.GAMMA) {
            return new GammaDistribution(mean * mean / (sd * sd), sd * sd / mean)::cumulativeProbability;
        }
        NormalDistribution normal = new NormalDistribution();
        double shape = mean * mean * mean / (sd * sd);
        return x -> x <= 0
                ? 0
                : normal.cumulativeProbability(Math.sqrt(shape / x) * (x / mean - 1))
                        + Math.exp(2 * shape / mean)
                                * normal.cumulativeProbability(-Math.sqrt(shape / x) * (x / mean + 1));
    }

    @ParameterizedTest
    @CsvSource({
        "GAMMA, 1, 0.4, 1, 2, 1e-6", "GAMMA, 0.6, 0.5, 0, 0, 1e-4", "GAMMA, 0.3, 0.6, 0, 1, 5e-3",
        "GAMMA, 50, 9, 41, 99, 1e-7", "INVERSE_GAUSSIAN, 1, 0.4, 1, 3, 1e-6", "INVERSE_GAUSSIAN, 0.5, 0.4, 1, 1, 1e-6"
    })
    void twoReadingsMatchAnIntegralOverTheFirstLevel(
            WearProcess process, double mean, double sd, double first, double second, double tolerance) {
        double start = 0.2;
        DoubleUnaryOperator cdf = cdf(process, mean, sd);
        int slices = 20_000;
        double chance = 0;
        for (int i = 0; i < slices; i++) {
            double low = first - 0.5 + (double) i / slices;
            double level = low + 0.5 / slices;
            chance += (cdf.applyAsDouble(low + 1.0 / slices - start) - cdf.applyAsDouble(low - start))
                    * (cdf.applyAsDouble(second + 0.5 - level) - cdf.applyAsDouble(second - 0.5 - level));
        }
        Indicator gauge =
                Indicator.wiener("wear").process(process).resolution(1).start(start);
        double filtered = at(likelihood(gauge, Schedule.at(1, 2), first, second), mean, sd);
        assertThat(filtered).isCloseTo(Math.log(chance), within(tolerance));
    }

    @Test
    void aFirstReadingThatOnlyAnchorsIsEvenInItsCell() {
        DoubleUnaryOperator cdf = cdf(WearProcess.GAMMA, 1, 0.5);
        double chance = new GaussIntegratorFactory()
                .legendre(30, 0, 1)
                .integrate(place -> cdf.applyAsDouble(3 - place) - cdf.applyAsDouble(2 - place));
        assertThat(at(likelihood(Indicator.gamma("wear").resolution(1), Schedule.at(1, 2), 5, 7), 1, 0.5))
                .isCloseTo(Math.log(chance), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"GAMMA", "INVERSE_GAUSSIAN"})
    void aFineGaugeGivesTheDensityEvenFarInATail(WearProcess process) {
        Indicator exact = Indicator.wiener("wear").process(process);
        double[] readings = {0, 1.1, 1.9, 40, 41};
        Schedule times = Schedule.every(1, 4);
        assertThat(at(likelihood(exact.resolution(1e-6), times, readings), 1, 0.15) - 4 * Math.log(1e-6))
                .isCloseTo(at(likelihood(exact, times, readings), 1, 0.15), within(1e-6));
    }

    @Property(tries = 60, seed = "1")
    void theGradientMatchesDifferences(
            @ForAll boolean gamma,
            @ForAll @IntRange(min = 0, max = 4) int fineness,
            @ForAll @DoubleRange(min = 0.2, max = 3) double rate,
            @ForAll @DoubleRange(min = 0.2, max = 3) double sigma) {
        Indicator gauge = (gamma ? Indicator.gamma("wear") : Indicator.inverseGaussian("wear"))
                .timeScale(TimeScale.POWER)
                .resolution(Math.pow(5, -fineness));
        Likelihood likelihood = likelihood(gauge, Schedule.at(0, 1, 2, 2.5, 4, 5), 0.1, 1, 2, 3, 5, 6);
        double[] point = likelihood.parts().working(new double[] {rate, sigma, 1.1});
        double[] gradient = new double[3];
        likelihood.evaluate(point, gradient);
        for (int p = 0; p < 3; p++) {
            double[] moved = point.clone();
            moved[p] += 1e-5;
            double up = likelihood.evaluate(moved, new double[3]);
            moved[p] -= 2e-5;
            double slope = (up - likelihood.evaluate(moved, new double[3])) / 2e-5;
            assertThat(gradient[p]).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
        }
    }

    @Test
    void aReadingBetweenTwoMarksIsRefused() {
        assertThatThrownBy(() -> likelihood(Indicator.gamma("wear").resolution(0.5), Schedule.at(0, 1, 2), 0, 1, 1.2))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("unit A", "time 2", "1.2");
    }
}
