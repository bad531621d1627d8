package dev.wearpath.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;

class RecordTest {
    static double[] series(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    static double[] noise(int n) {
        Random random = new Random(n);
        return series(n, i -> random.nextGaussian());
    }

    @Property(tries = 40, seed = "1")
    void theBandsRebuildTheSignal(@ForAll @IntRange(min = 2, max = 300) int n) {
        double[] signal = noise(n);
        double[] rebuilt = new double[n];
        Wavelet.LOW.synthesize(Wavelet.LOW.analyze(signal), rebuilt);
        Wavelet.HIGH.synthesize(Wavelet.HIGH.analyze(signal), rebuilt);
        assertThat(rebuilt).containsExactly(signal, within(1e-13));
    }

    @Test
    void eightMomentsVanishAndNoMore() {
        for (int degree = 0; degree <= 8; degree++) {
            int power = degree;
            double detail = Wavelet.HIGH.analyze(series(64, i -> Math.pow((i - 26) / 8.0, power)))[16];
            assertThat(Math.abs(detail) < 1e-13).as("degree %d", degree).isEqualTo(degree < 8);
        }
    }

    @Property(tries = 20, seed = "1")
    void theThresholdHasTheLeastRisk(@ForAll @IntRange(min = 2, max = 200) int n) {
        double[] z = Samples.magnitudes(noise(n));
        double[] risks = series(
                n,
                k -> Arrays.stream(z)
                        .map(each -> (each <= z[k] ? -1 : 1) + Math.pow(Math.min(each, z[k]), 2))
                        .sum());
        int best = 0;
        for (int k = 0; k < n; k++) {
            best = risks[k] < risks[best] ? k : best;
        }
        assertThat(Denoising.threshold(Samples.scaled(noise(n), 4), 4)).isEqualTo(4 * z[best]);
    }

    @Test
    void denoisingUncoversASlowTone() {
        double[] noise = noise(4096);
        double[] clean = Denoising.of(series(4096, i -> 3 * Math.sin(i / 60.0) + noise[i]));
        // The approximation keeps 1/32 of the noise.
        assertThat(Samples.energy(series(4096, i -> clean[i] - 3 * Math.sin(i / 60.0))) / 4096)
                .isLessThan(0.1);
    }

    @Property(tries = 25, seed = "1")
    void theSpectrumIsThatOfANaiveTransform(@ForAll @IntRange(min = 32, max = 300) int n) {
        double[] x = noise(n);
        double[] moments = new double[3];
        for (int k = 0; k < n; k++) {
            double angle = 2 * Math.PI * k / n;
            double re =
                    Arrays.stream(series(n, i -> x[i] * Math.cos(angle * i))).sum();
            double im =
                    Arrays.stream(series(n, i -> x[i] * Math.sin(angle * i))).sum();
            for (int p = 0; p < 3; p++) {
                moments[p] += (re * re + im * im) * Math.pow(100.0 * Math.min(k, n - k) / n, p);
            }
        }
        double center = moments[1] / moments[0];
        Features features = Features.of(x, 100);
        assertThat(features.value(Feature.FREQUENCY_CENTER)).isCloseTo(center, within(1e-9));
        assertThat(features.value(Feature.FREQUENCY_VARIANCE))
                .isCloseTo(moments[2] / moments[0] - center * center, within(1e-8));
    }

    @Test
    void theEnvelopeIsANaturalSplineThroughMirroredPeaks() {
        double[] x = {0, 2, 0, 0, 5, 5, 0, 1, 0, 0};
        UnivariateFunction spline = new SplineInterpolator()
                .interpolate(new double[] {-4, -1, 1, 4, 7, 11, 14}, new double[] {5, 2, 2, 5, 1, 1, 5});
        Envelope envelope = new Envelope(x.length, 1);
        double[] half = new double[x.length];
        assertThat(envelope.locate(x)).isTrue();
        envelope.addHalfTo(half);
        assertThat(half).containsExactly(series(x.length, i -> spline.value(i) / 2), within(1e-13));
    }

    @Test
    void tonesHaveKnownFeatures() {
        double[] tone = series(3000, i -> 2 * Math.cos(2 * Math.PI * i / 20));
        Features one = Features.of(tone, 1500);
        assertThat(one.value(Feature.VARIANCE)).isCloseTo(2, within(1e-10));
        assertThat(one.value(Feature.CREST)).isCloseTo(Math.sqrt(2), within(1e-10));
        assertThat(one.value(Feature.KURTOSIS)).isCloseTo(1.5, within(1e-10));
        assertThat(one.value(Feature.HHT_ENERGY)).isCloseTo(8, within(1e-8));
        assertThat(one.value(Feature.HHT_ENTROPY)).isCloseTo(0, within(1e-8));
        Features two = Features.of(series(3000, i -> tone[i] + Math.sin(2 * Math.PI * i / 200)), 1500);
        assertThat(two.value(Feature.HHT_ENERGY)).isCloseTo(10, within(0.2));
        assertThat(two.value(Feature.HHT_ENTROPY))
                .isCloseTo(-(0.8 * Math.log(0.8) + 0.2 * Math.log(0.2)) / Math.log(101), within(0.02));
    }

    @Test
    void shapesDoNotDependOnTheUnit() {
        for (double unit : new double[] {1e-150, 1, 1e150}) {
            Features features = Features.of(series(40, i -> unit * (i % 2 == 0 ? 1 : -9)), 1);
            assertThat(features.value(Feature.MEAN) / unit).isCloseTo(-4, within(1e-12));
            assertThat(features.value(Feature.KURTOSIS)).isCloseTo(1, within(1e-12));
            assertThat(features.value(Feature.WAVEFORM)).isCloseTo(Math.sqrt(41) / 5, within(1e-12));
            assertThat(features.value(Feature.CLEARANCE)).isCloseTo(2.25, within(1e-12));
        }
    }

    @Test
    void aRampHasNoMode() {
        assertThat(Features.of(series(50, i -> i), 1).asMap())
                .containsEntry(Feature.HHT_ENERGY, 0.0)
                .containsEntry(Feature.HHT_ENTROPY, 0.0);
    }

    @Test
    void badRecordsAreRefused() {
        assertThatThrownBy(() -> Features.of(noise(31), 1)).hasMessageContaining("short");
        assertThatThrownBy(() -> Denoising.of(series(40, i -> 3))).hasMessageContaining("constant");
        assertThatThrownBy(() -> Features.of(series(40, i -> 1.0 / (i - 2)), 1)).hasMessageContaining("Sample 3");
        assertThatThrownBy(() -> Features.of(noise(40), 0)).hasMessageContaining("sample rate");
        assertThatThrownBy(() -> Features.of(series(40, i -> i * 1e200), 1)).hasMessageContaining("too large");
    }
}
