package dev.wearpath.signals;

import java.util.Arrays;
import java.util.function.Consumer;

/** Empirical mode decomposition (Huang and others 1998). */
final class EmpiricalModes {
    private static final int MAX_MODES = 10;
    private static final int MAX_SIFTS = 100;
    private static final double SETTLED = 0.2;
    private static final double SPENT = 1e-4;

    private final Envelope upper;
    private final Envelope lower;
    private final double[] mean;

    private EmpiricalModes(int length) {
        upper = new Envelope(length, 1);
        lower = new Envelope(length, -1);
        mean = new double[length];
    }

    /** Hands over the modes, fastest first, in one array that is reused. */
    static void forEach(double[] signal, Consumer<double[]> action) {
        EmpiricalModes modes = new EmpiricalModes(signal.length);
        double[] residue = signal.clone();
        double[] mode = new double[signal.length];
        double floor = SPENT * Samples.energy(signal);
        for (int m = 0; m < MAX_MODES && Samples.energy(residue) > floor && modes.locate(residue); m++) {
            System.arraycopy(residue, 0, mode, 0, mode.length);
            modes.sift(mode);
            subtract(residue, mode);
            action.accept(mode);
        }
    }

    private boolean locate(double[] signal) {
        return upper.locate(signal) && lower.locate(signal);
    }

    private void sift(double[] mode) {
        for (int sifts = 0; sifts < MAX_SIFTS; sifts++) {
            Arrays.fill(mean, 0);
            upper.addHalfTo(mean);
            lower.addHalfTo(mean);
            boolean settled = Samples.energy(mean) < SETTLED * Samples.energy(mode);
            subtract(mode, mean);
            if (settled || !locate(mode)) {
                return;
            }
        }
    }

    private static void subtract(double[] from, double[] part) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= part[i];
        }
    }
}
