package dev.wearpath.internal.information;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.process.Increment;

/**
 * For one step of one indicator, the derivatives of an increment's log density and of its logit, each with respect to
 * the mean and the variance, as functions of its normal score. Not thread-safe.
 */
final class MarginScores {
    private static final int NODES = 81;
    private static final double REACH = 6;
    private static final double SPACING = 2 * REACH / (NODES - 1);

    private final Increment law;
    private final double mean;
    private final double variance;
    private final double[][] table;

    /** For so many calls, a table and cubic interpolation may cost less than inverting the law at each. */
    MarginScores(Increment law, double mean, double variance, int calls) {
        this.law = law;
        this.mean = mean;
        this.variance = variance;
        table = new double[calls > NODES ? NODES : 0][4];
        for (int i = 0; i < table.length; i++) {
            exact(i * SPACING - REACH, table[i]);
        }
    }

    void at(double z, double[] slopes) {
        if (table.length == 0 || Math.abs(z) >= REACH - 2 * SPACING) {
            exact(z, slopes);
            return;
        }
        double place = (z + REACH) / SPACING;
        int i = (int) place;
        double s = place - i;
        for (int c = 0; c < slopes.length; c++) {
            slopes[c] = s * (s - 1) * ((s + 1) * table[i + 2][c] - (s - 2) * table[i - 1][c]) / 6
                    + (s + 1) * (s - 2) * ((s - 1) * table[i][c] - s * table[i + 1][c]) / 2;
        }
    }

    private void exact(double z, double[] slopes) {
        double wear = law.quantile(Normal.tails(z), mean, variance);
        law.tails(wear, mean, variance, slopes);
        System.arraycopy(slopes, 0, slopes, 2, 2);
        law.logDensity(wear, mean, variance, slopes);
    }
}
