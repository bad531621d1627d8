package dev.wearpath.signals;

import java.util.Arrays;

/**
 * Wavelet denoising: db8 at five levels, each shrunk at the threshold of least estimated risk (SURE; Donoho and
 * Johnstone 1995).
 */
public final class Denoising {
    private static final int LEVELS = 5;
    private static final double NORMAL_QUARTILE = 0.6745;

    private Denoising() {}

    /** The denoised record, as a new array of the same length. Refuses what {@link Features#of} does. */
    public static double[] of(double[] samples) {
        Samples.checkRecord(samples);
        double unit = Samples.unit(samples);
        double[] signal = Samples.scaled(samples, 1 / unit);
        double sigma = Samples.medianMagnitude(Wavelet.HIGH.analyze(signal)) / NORMAL_QUARTILE;
        return sigma == 0 ? samples.clone() : Samples.scaled(shrink(signal, sigma, LEVELS), unit);
    }

    private static double[] shrink(double[] signal, double sigma, int levels) {
        if (levels == 0) {
            return signal;
        }
        double[] details = Wavelet.HIGH.analyze(signal);
        double threshold = threshold(details, sigma);
        for (int k = 0; k < details.length; k++) {
            details[k] = Math.copySign(Math.max(0, Math.abs(details[k]) - threshold), details[k]);
        }
        double[] shrunk = new double[signal.length];
        Wavelet.LOW.synthesize(shrink(Wavelet.LOW.analyze(signal), sigma, levels - 1), shrunk);
        Wavelet.HIGH.synthesize(details, shrunk);
        return shrunk;
    }

    /** In sorted order, each candidate's risk follows from a running sum. */
    static double threshold(double[] details, double sigma) {
        double[] sizes = Samples.magnitudes(details);
        Arrays.sort(sizes);
        int n = sizes.length;
        double best = sizes[0];
        double least = Double.POSITIVE_INFINITY;
        double below = 0;
        for (int k = 0; k < n; k++) {
            double z = sizes[k] / sigma;
            below += z * z;
            double risk = n - 2.0 * (k + 1) + below + (n - 1 - k) * z * z;
            if (risk < least) {
                least = risk;
                best = sizes[k];
            }
        }
        return best;
    }
}
