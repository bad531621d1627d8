package dev.wearpath.signals;

import dev.wearpath.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The ten features of one record, all finite. Immutable. */
public final class Features {
    private final Map<Feature, Double> values = new EnumMap<>(Feature.class);

    private Features(double[] samples, double sampleRate) {
        double unit = Samples.unit(samples);
        double[] signal = Samples.scaled(samples, 1 / unit);
        Fourier fourier = new Fourier(signal.length);
        addShape(signal, unit);
        addSpectrum(fourier.power(signal), sampleRate / signal.length);
        HilbertSpectrum hilbert = new HilbertSpectrum(signal, fourier);
        put(Feature.HHT_ENERGY, hilbert.total() / sampleRate * unit * unit);
        put(Feature.HHT_ENTROPY, hilbert.entropy());
    }

    /**
     * The features of a record as given; {@link Denoising} is a step of its own. Refuses a record that is constant,
     * not finite, or outside 32 to 2 million samples.
     *
     * @param sampleRate samples a second, for frequencies in hertz
     */
    public static Features of(double[] samples, double sampleRate) {
        if (!(sampleRate > 0 && Double.isFinite(sampleRate))) {
            throw new InvalidInputException(
                    "signals.sample_rate", "The sample rate is not a positive number.", "Give the samples a second.");
        }
        Samples.checkRecord(samples);
        return new Features(samples, sampleRate);
    }

    /** The value of one feature. */
    public double value(Feature feature) {
        return Objects.requireNonNull(values.get(feature));
    }

    /** All ten, in the order of {@link Feature}. */
    public Map<Feature, Double> asMap() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return values.toString();
    }

    private void addShape(double[] signal, double unit) {
        int n = signal.length;
        double mean = Arrays.stream(signal).sum() / n;
        double second = 0;
        double fourth = 0;
        double magnitude = 0;
        double root = 0;
        for (double sample : signal) {
            double square = (sample - mean) * (sample - mean);
            second += square;
            fourth += square * square;
            magnitude += Math.abs(sample);
            root += Math.sqrt(Math.abs(sample));
        }
        double peak = Samples.peak(signal);
        double rms = Math.sqrt(Samples.energy(signal) / n);
        put(Feature.MEAN, mean * unit);
        put(Feature.VARIANCE, second / n * unit * unit);
        put(Feature.CREST, peak / rms);
        put(Feature.KURTOSIS, n * fourth / (second * second));
        put(Feature.WAVEFORM, rms * n / magnitude);
        put(Feature.CLEARANCE, peak / (root / n * root / n));
    }

    private void addSpectrum(double[] power, double binWidth) {
        double total = 0;
        double moment = 0;
        for (int k = 0; k < power.length; k++) {
            total += power[k];
            moment += k * power[k];
        }
        double center = moment / total;
        double spread = 0;
        for (int k = 0; k < power.length; k++) {
            spread += (k - center) * (k - center) * power[k];
        }
        put(Feature.FREQUENCY_CENTER, center * binWidth);
        put(Feature.FREQUENCY_VARIANCE, spread / total * binWidth * binWidth);
    }

    private void put(Feature feature, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(
                    "",
                    "The record's " + feature.key() + " is too large to compute.",
                    "Check the units of the samples and of the sample rate.");
        }
        values.put(feature, value);
    }
}
