package dev.wearpath.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class NormalityTest {
    private static final int SAMPLES = 4000;
    private final Random random = new Random(1);

    @Test
    void lillieforsPValuesAreUniformOnNormalSamples() {
        for (int n : new int[] {10, 50, 300}) {
            assertUniform(() -> Lilliefors.test(
                            DoubleStream.generate(random::nextGaussian).limit(n).toArray())
                    .orElseThrow()
                    .pValue());
        }
    }

    @Test
    void doornikHansenPValuesAreUniformOnCorrelatedNormalSamples() {
        assertUniform(() ->
                doornikHansen(pairs(50, random::nextGaussian)).orElseThrow().pValue());
    }

    @Test
    void bothRejectASkewedLaw() {
        double[][] rows = pairs(200, random::nextExponential);
        assertThat(doornikHansen(rows).orElseThrow().pValue()).isLessThan(1e-4);
        assertThat(Lilliefors.test(
                                Arrays.stream(rows).mapToDouble(row -> row[0]).toArray())
                        .orElseThrow()
                        .pValue())
                .isLessThan(1e-3);
    }

    @Test
    void samplesThatCannotBeTestedHaveNoResult() {
        assertThat(Lilliefors.test(new double[] {1, 2, 4, 8})).isEmpty();
        assertThat(Lilliefors.test(new double[20])).isEmpty();
        assertThat(doornikHansen(pairs(7, random::nextGaussian))).isEmpty();
        double[][] lockstep =
                random.doubles(20).mapToObj(x -> new double[] {x, 2 * x}).toArray(double[][]::new);
        assertThat(doornikHansen(lockstep)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void aLargerDistanceNeverHasALargerPValue(
            @ForAll @IntRange(min = 5, max = 2000) int n, @ForAll @DoubleRange(min = 0.1, max = 2) double scaled) {
        assertThat(Lilliefors.pValue(1.05 * scaled / Math.sqrt(n), n))
                .isBetween(0.0, Lilliefors.pValue(scaled / Math.sqrt(n), n));
    }

    private static double[][] pairs(int n, DoubleSupplier draw) {
        return DoubleStream.generate(draw)
                .limit(n)
                .mapToObj(x -> new double[] {x, 3 + 5 * x + 4 * draw.getAsDouble()})
                .toArray(double[][]::new);
    }

    /** Four standard errors, and a tenth of the level because the p-values are approximations. */
    private static void assertUniform(DoubleSupplier pValue) {
        double[] values = DoubleStream.generate(pValue).limit(SAMPLES).toArray();
        for (double level : new double[] {0.01, 0.05, 0.2, 0.5}) {
            double share = Arrays.stream(values).filter(p -> p < level).count() / (double) SAMPLES;
            assertThat(share).isCloseTo(level, within(level / 10 + 4 * Math.sqrt(level * (1 - level) / SAMPLES)));
        }
    }

    private static Optional<Diagnostics.Normality> doornikHansen(double[][] rows) {
        return DoornikHansen.test(MatrixUtils.createRealMatrix(rows));
    }
}
