package dev.wearpath.signals;

import java.util.Arrays;

/** The squared amplitudes of a signal's modes, binned by instantaneous frequency from 0 to half the sample rate. */
final class HilbertSpectrum {
    private static final int BINS = 101;

    private final double[] bins = new double[BINS];

    HilbertSpectrum(double[] signal, Fourier fourier) {
        EmpiricalModes.forEach(signal, mode -> add(fourier.analytic(mode)));
    }

    private void add(double[] analytic) {
        double before = turn(analytic, 0);
        for (int i = 0; i < analytic.length; i += 2) {
            double after = i + 2 < analytic.length ? turn(analytic, i) : before;
            double radians = (before + after) / 2;
            if (radians >= 0) {
                bins[(int) Math.rint(radians / Math.PI * (BINS - 1))] +=
                        analytic[i] * analytic[i] + analytic[i + 1] * analytic[i + 1];
            }
            before = after;
        }
    }

    /** The step of the unwrapped phase to the next sample: at most π, so no frequency passes the last bin. */
    private static double turn(double[] z, int i) {
        return Math.atan2(z[i] * z[i + 3] - z[i + 1] * z[i + 2], z[i] * z[i + 2] + z[i + 1] * z[i + 3]);
    }

    double total() {
        return Arrays.stream(bins).sum();
    }

    /** From 0 to 1; 0 for a signal with no mode. */
    double entropy() {
        double total = total();
        double entropy = 0;
        for (double bin : bins) {
            double share = bin > 0 ? bin / total : 0;
            entropy -= share > 0 ? share * Math.log(share) : 0;
        }
        return entropy / Math.log(BINS);
    }
}
