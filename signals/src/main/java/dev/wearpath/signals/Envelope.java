package dev.wearpath.signals;

/** The natural cubic spline through a signal's maxima or minima. It keeps its arrays from sift to sift. */
final class Envelope {
    private final int sign;
    private final int[] knots;
    private final double[] heights;
    private final double[] bends;
    private final double[] ratios;
    private int count;

    /** The sign is 1 for the upper envelope and -1 for the lower. */
    Envelope(int length, int sign) {
        this.sign = sign;
        int most = length / 2 + 5;
        knots = new int[most];
        heights = new double[most];
        bends = new double[most];
        ratios = new double[most];
    }

    /** Finds the extrema, and mirrors two about each end; false if there are fewer than two. */
    boolean locate(double[] signal) {
        int last = signal.length - 1;
        int k = 2;
        for (int i = 1; i < last; i++) {
            double here = sign * signal[i];
            if (sign * signal[i - 1] < here && here >= sign * signal[i + 1]) {
                knots[k] = i;
                heights[k++] = signal[i];
            }
        }
        if (k < 4) {
            return false;
        }
        for (int j = 0; j < 2; j++) {
            knots[1 - j] = -knots[2 + j];
            heights[1 - j] = heights[2 + j];
            knots[k + j] = 2 * last - knots[k - 1 - j];
            heights[k + j] = heights[k - 1 - j];
        }
        count = k + 2;
        return true;
    }

    /** Adds half of the envelope that was last located. */
    void addHalfTo(double[] mean) {
        solve();
        for (int k = 1; k < count - 2; k++) {
            double width = knots[k + 1] - knots[k];
            double slope = (heights[k + 1] - heights[k]) / width - width * (2 * bends[k] + bends[k + 1]);
            double square = 3 * bends[k];
            double cube = (bends[k + 1] - bends[k]) / width;
            int end = Math.min(mean.length, knots[k + 1]);
            for (int i = Math.max(0, knots[k]); i < end; i++) {
                double t = i - knots[k];
                mean[i] += 0.5 * (heights[k] + t * (slope + t * (square + t * cube)));
            }
        }
    }

    /** A tridiagonal sweep for the bends, which are sixths of the second derivatives. */
    private void solve() {
        double before = (heights[1] - heights[0]) / (knots[1] - knots[0]);
        for (int k = 1; k < count - 1; k++) {
            double left = knots[k] - knots[k - 1];
            double right = knots[k + 1] - knots[k];
            double after = (heights[k + 1] - heights[k]) / right;
            double pivot = 2 * (left + right) - left * ratios[k - 1];
            ratios[k] = right / pivot;
            bends[k] = (after - before - left * bends[k - 1]) / pivot;
            before = after;
        }
        bends[count - 1] = 0;
        for (int k = count - 2; k > 0; k--) {
            bends[k] -= ratios[k] * bends[k + 1];
        }
    }
}
