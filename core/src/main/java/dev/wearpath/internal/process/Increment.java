package dev.wearpath.internal.process;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Quadrature;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.part.IncrementLaw;

/** An increment's law, with what copulas and rounding gauges need of it. The defaults serve any law that only grows. */
public interface Increment extends IncrementLaw {
    /** A law at values of its own parameters. */
    static Increment of(IncrementLaw law, double... own) {
        IncrementLaw bound = law.with(own);
        return bound instanceof Increment builtIn ? builtIn : new SuppliedIncrement(bound);
    }

    /** The logs of the chances of less wear (as F) and of more (as R). */
    Tails tails(double wear, double mean, double variance);

    /** The same. It writes the derivatives of their logit with respect to the mean and the variance. */
    default Tails tails(double wear, double mean, double variance, double[] derivatives) {
        double step = 1e-4;
        Tails u = tails(wear, mean, variance);
        double byWear = Math.exp(logDensity(wear, mean, variance) - u.logF() - u.logR());
        double above = tails(wear, mean, variance * (1 + step)).logitF();
        double below = tails(wear, mean, variance * (1 - step)).logitF();
        derivatives[1] = (above - below) / (2 * step * variance);
        // A change of the unit of wear leaves the tails alone.
        derivatives[0] = -(2 * variance * derivatives[1] + wear * byWear) / mean;
        return u;
    }

    @Override
    default double logCumulative(double wear, double mean, double variance) {
        return tails(wear, mean, variance).logF();
    }

    @Override
    default double logSurvival(double wear, double mean, double variance) {
        return tails(wear, mean, variance).logR();
    }

    /** The increment that has the given tails; one that would underflow is about 1e-300. */
    default double quantile(Tails u, double mean, double variance) {
        double z = Normal.score(u);
        if (variance <= 1e-12 * mean * mean) {
            return mean + Math.sqrt(variance) * z;
        }
        if (mean == 0) {
            return 0;
        }
        // Newton's method on ln wear at mean 1, in which the log of either tail is concave.
        double spread = variance / mean / mean;
        double least = -690 + Math.max(0, Math.max(Math.log(spread), -Math.log(mean)));
        boolean lower = z < 0;
        double y = Math.max(least, guessLogWear(u, z, spread));
        for (int i = 0; i < 2000; i++) {
            double x = Math.exp(y);
            Tails at = tails(x, 1, spread);
            double miss = lower ? u.logF() - at.logF() : at.logR() - u.logR();
            double move = miss / Math.exp(logDensity(x, 1, spread) + y - (lower ? at.logF() : at.logR()));
            if ((Math.abs(miss) < 1e-6 && Math.abs(move) < 1e-5) || (y == least && move < 0)) {
                return mean * Math.exp(Math.max(least, y + move));
            }
            double reach = 2 + Math.abs(y) / 2;
            y = Math.max(least, y + Math.max(-reach, Math.min(reach, move)));
        }
        throw new ComputationException(
                "no convergence", "An increment could not be drawn. Check the parameters' sizes and units.");
    }

    /** Roughly, the log of the increment that has the given tails and normal score, at a mean of 1. */
    default double guessLogWear(Tails u, double score, double variance) {
        double half = Math.abs(score) * Math.sqrt(variance) / 2;
        return 2 * Math.copySign(Math.log(half + Math.sqrt(1 + half * half)), score) - Logs.log1p(variance / 2);
    }

    /** ln of the integral of the nearer tail: of F up to a wear below the mean, and else of R from that wear on. */
    default double logTailArea(double wear, double mean, double variance) {
        double sd = Math.sqrt(variance);
        if (wear < mean) {
            return Quadrature.ofLog(
                                    x -> x + logCumulative(wear * Math.exp(x), mean, variance),
                                    1e-11,
                                    -30,
                                    -3,
                                    -Math.min(1, sd / wear),
                                    0)
                            .logValue()
                    + Math.log(wear);
        }
        double scale = Math.max(sd, variance / mean);
        return Quadrature.ofLog(
                        x -> logSurvival(x, mean, variance),
                        1e-11,
                        wear,
                        wear + scale,
                        wear + 8 * scale,
                        wear + 80 * scale)
                .logValue();
    }
}
