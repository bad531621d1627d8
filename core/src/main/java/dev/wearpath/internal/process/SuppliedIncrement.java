package dev.wearpath.internal.process;

import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.part.IncrementLaw;
import org.apache.commons.rng.UniformRandomProvider;

/** A user's law, which is asked only where wear is positive and its moments are finite. */
record SuppliedIncrement(IncrementLaw law) implements Increment {
    @Override
    public String key() {
        return law.key();
    }

    @Override
    public double logDensity(double wear, double mean, double variance) {
        return wear > 0 && isProper(mean, variance) ? law.logDensity(wear, mean, variance) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double logDensity(double wear, double mean, double variance, double[] derivatives) {
        return wear > 0 && isProper(mean, variance)
                ? law.logDensity(wear, mean, variance, derivatives)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public Tails tails(double wear, double mean, double variance) {
        if (!(wear > 0 && Double.isFinite(wear) && isProper(mean, variance))) {
            return wear > mean ? Tails.ALL_FAILED : Tails.NONE_FAILED;
        }
        double logF = wear < mean ? law.logCumulative(wear, mean, variance) : 0;
        return logF < -0.5 ? Tails.ofLogF(logF) : Tails.ofLogR(law.logSurvival(wear, mean, variance));
    }

    private static boolean isProper(double mean, double variance) {
        return mean > 0 && variance > 0 && Double.isFinite(mean + variance);
    }

    @Override
    public double draw(UniformRandomProvider random, double mean, double variance) {
        return law.draw(random, mean, variance);
    }

    @Override
    public double effectPower() {
        return law.effectPower();
    }
}
