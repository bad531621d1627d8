package dev.wearpath.internal.copula;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.process.GrowingIncrement;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.WearProcess;

/** Between an increment and its place in its own law, which is what a copula ties. */
public final class Margins {
    private static final double STEP = 1e-4;
    private static final double LEAST_LOG = -690;

    private Margins() {}

    /** The tails of an increment. Writes the derivatives of their logit with respect to the mean and the variance. */
    public static Tails place(WearProcess process, double wear, double mean, double variance, double[] slopes) {
        Increment law = Increment.of(process);
        Tails u = law.tails(wear, mean, variance);
        double byWear = Math.exp(law.logDensity(wear, mean, variance) - u.logF() - u.logR());
        if (process == WearProcess.WIENER) {
            slopes[0] = -byWear;
            slopes[1] = -byWear * (wear - mean) / (2 * variance);
        } else {
            double above = law.tails(wear, mean, variance * (1 + STEP)).logitF();
            double below = law.tails(wear, mean, variance * (1 - STEP)).logitF();
            slopes[1] = (above - below) / (2 * STEP * variance);
            // A change of the unit of wear leaves the tails alone.
            slopes[0] = -(2 * variance * slopes[1] + wear * byWear) / mean;
        }
        return u;
    }

    /** The increment that has the given tails; one that would underflow is about 1e-300. */
    public static double wear(WearProcess process, Tails u, double mean, double variance) {
        double z = new Gaussian().quantile(u);
        if (process == WearProcess.WIENER || variance <= 1e-12 * mean * mean) {
            return mean + Math.sqrt(variance) * z;
        }
        if (mean == 0) {
            return 0;
        }
        // Newton's method on ln wear at mean 1, in which the log of either tail is concave.
        GrowingIncrement law = GrowingIncrement.of(process);
        double spread = variance / mean / mean;
        double least = Math.max(LEAST_LOG, LEAST_LOG + Math.max(Math.log(spread), -Math.log(mean)));
        boolean lower = z < 0;
        double y = Math.max(least, law.guessLogWear(u, z, spread));
        for (int i = 0; i < 2000; i++) {
            double x = Math.exp(y);
            Tails at = law.tails(x, 1, spread);
            double miss = lower ? u.logF() - at.logF() : at.logR() - u.logR();
            double move = miss / Math.exp(law.logDensity(x, 1, spread) + y - (lower ? at.logF() : at.logR()));
            if ((Math.abs(miss) < 1e-6 && Math.abs(move) < 1e-5) || (y == least && move < 0)) {
                return mean * Math.exp(Math.max(least, y + move));
            }
            double reach = 2 + Math.abs(y) / 2;
            y = Math.max(least, y + Math.max(-reach, Math.min(reach, move)));
        }
        throw new ComputationException(
                "no convergence", "An increment could not be drawn. Check the parameters' sizes and units.");
    }
}
