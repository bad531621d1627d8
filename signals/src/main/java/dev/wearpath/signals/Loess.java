package dev.wearpath.signals;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Robust local quadratic regression on half of the points (Cleveland 1979). */
final class Loess {
    private static final int ROBUST_FITS = 5;

    private final double[] times;
    private final double[] values;
    private final int window;
    private final double[] trust;

    private Loess(double[] times, double[] values) {
        this.times = times;
        this.values = values;
        int half = (times.length + 1) / 2;
        window = isEven(times) ? half | 1 : half;
        trust = new double[times.length];
        Arrays.fill(trust, 1);
    }

    static double[] smooth(double[] times, double[] values) {
        Loess loess = new Loess(times, values);
        double[] trend = loess.fit();
        for (int round = 0; round < ROBUST_FITS && loess.reweigh(trend); round++) {
            trend = loess.fit();
        }
        return trend;
    }

    private static boolean isEven(double[] times) {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        return IntStream.range(1, times.length).allMatch(i -> Math.abs(times[i] - times[i - 1] - step) <= 1e-8 * step);
    }

    /** Sets the bisquare weights; false if all values are zero, which gives no scale. */
    private boolean reweigh(double[] trend) {
        double[] residuals = new double[values.length];
        Arrays.setAll(residuals, i -> values[i] - trend[i]);
        double scale = 6 * Math.max(Samples.medianMagnitude(residuals), 1e8 * Math.ulp(1.0) * Samples.peak(values));
        for (int i = 0; i < values.length && scale > 0; i++) {
            double u = residuals[i] / scale;
            trust[i] = Math.abs(u) < 1 ? (1 - u * u) * (1 - u * u) : 0;
        }
        return scale > 0;
    }

    private double[] fit() {
        int[] kept = IntStream.range(0, times.length).filter(i -> trust[i] > 0).toArray();
        int size = Math.min(window, kept.length);
        double[] trend = new double[times.length];
        double[] offsets = new double[size];
        double[] weights = new double[size];
        double[] rises = new double[size];
        int first = 0;
        for (int i = 0; i < times.length; i++) {
            double time = times[i];
            while (first + size < kept.length && times[kept[first + size]] - time < time - times[kept[first]]) {
                first++;
            }
            double reach = Math.max(time - times[kept[first]], times[kept[first + size - 1]] - time);
            // Measured from one of the values, a flat stretch stays exactly flat.
            double base = values[kept[first + size / 2]];
            for (int j = 0; j < size; j++) {
                int k = kept[first + j];
                offsets[j] = (times[k] - time) / reach;
                double gap = 1 - Math.abs(offsets[j] * offsets[j] * offsets[j]);
                weights[j] = gap > 1e-9 ? trust[k] * gap * gap * gap : 0;
                rises[j] = values[k] - base;
            }
            trend[i] = base + atZero(offsets, weights, rises);
        }
        return trend;
    }

    /** The weighted quadratic at 0, by orthogonal polynomials; a line or a mean where too few points have weight. */
    private static double atZero(double[] x, double[] w, double[] y) {
        int points = 0;
        double total = 0;
        double center = 0;
        double mean = 0;
        for (int j = 0; j < x.length; j++) {
            points += w[j] > 0 ? 1 : 0;
            total += w[j];
            center += w[j] * x[j];
            mean += w[j] * y[j];
        }
        center /= total;
        mean /= total;
        if (points < 2) {
            return mean;
        }
        double spread = 0;
        double skew = 0;
        double slope = 0;
        for (int j = 0; j < x.length; j++) {
            double d = x[j] - center;
            spread += w[j] * d * d;
            skew += w[j] * d * d * d;
            slope += w[j] * d * (y[j] - mean);
        }
        skew /= spread;
        slope /= spread;
        double line = mean - slope * center;
        if (points < 3) {
            return line;
        }
        double norm = 0;
        double bend = 0;
        for (int j = 0; j < x.length; j++) {
            double d = x[j] - center;
            double q = d * (d - skew) - spread / total;
            norm += w[j] * q * q;
            bend += w[j] * q * (y[j] - mean - slope * d);
        }
        return norm > 0 ? line + bend / norm * (center * (center + skew) - spread / total) : line;
    }
}
