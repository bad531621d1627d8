package dev.wearpath.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.internal.numeric.Quadrature;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.model.WearProcess;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncrementTest {
    @Property(seed = "1", tries = 200)
    void gammaDensityIsTheLibrarys(
            @ForAll @DoubleRange(min = -4, max = 5) double logShape,
            @ForAll @DoubleRange(min = 0.5, max = 2) double wear) {
        double shape = Math.exp(logShape);
        assertThat(Increment.of(WearProcess.GAMMA).logDensity(wear, 1, 1 / shape))
                .isCloseTo(new GammaDistribution(shape, 1 / shape).logDensity(wear), within(1e-10));
    }

    @Property(seed = "2", tries = 300)
    void sumsGiveTheDensityAndItsSlopes(
            @ForAll WearProcess process,
            @ForAll @DoubleRange(min = 0.2, max = 3) double first,
            @ForAll @DoubleRange(min = 0.2, max = 3) double second,
            @ForAll @DoubleRange(min = 0.05, max = 9) double variance) {
        Tweedie law = (Tweedie) Increment.of(process);
        double average = (first + second) / 2;
        double scatter = (law.scatter(first, average) + law.scatter(second, average)) / 2;
        double[] slopes = new double[2];
        double kernel = law.kernel(average, scatter, 1.3, variance, slopes);
        assertThat(2 * kernel + law.logBase(first) + law.logBase(second))
                .isCloseTo(law.logDensity(first, 1.3, variance) + law.logDensity(second, 1.3, variance), within(1e-10));
        double[] unused = new double[2];
        for (int i = 0; i < 2; i++) {
            double dm = i == 0 ? 1e-6 : 0;
            double dv = i == 0 ? 0 : 1e-6;
            double slope = (law.kernel(average, scatter, 1.3 + dm, variance + dv, unused)
                            - law.kernel(average, scatter, 1.3 - dm, variance - dv, unused))
                    / 2e-6;
            assertThat(slopes[i]).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        }
    }

    /** The outer ones are far below the least double. */
    @ParameterizedTest
    @CsvSource({
        "GAMMA, 0.05, 0.001",
        "GAMMA, 0.9, 0.001",
        "GAMMA, 1.2, 0.001",
        "GAMMA, 4, 0.001",
        "GAMMA, 3000, 3",
        "INVERSE_GAUSSIAN, 0.1, 0.001",
        "INVERSE_GAUSSIAN, 0.9, 0.5",
        "INVERSE_GAUSSIAN, 5, 0.001"
    })
    void tailsAreIntegralsOfTheDensity(WearProcess process, double wear, double variance) {
        Increment law = Increment.of(process);
        double side = wear < 1 ? -1 : 1;
        double edge = Math.log(wear);
        double integral = Quadrature.ofLog(
                        x -> x + law.logDensity(Math.exp(x), 1, variance),
                        1e-11,
                        edge,
                        edge + side * 1e-3,
                        edge + side * 0.1,
                        edge + side * 8)
                .logValue();
        Tails tails = law.tails(wear, 1, variance);
        assertThat(wear < 1 ? tails.logF() : tails.logR()).isCloseTo(integral, within(1e-8));
    }
}
