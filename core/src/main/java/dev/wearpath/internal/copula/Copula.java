package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;

/**
 * A copula at fixed parameters. Each argument is given by ln u (as F) and ln(1 − u) (as R). Safe for several threads.
 */
public interface Copula {

    /** The copula of some of its arguments, in rising order. */
    Copula among(int[] members);

    /**
     * The log density, inside the unit cube.
     *
     * @param byLogit gets its derivative with respect to the logit of each argument
     * @param byParameter gets those with respect to the working coordinates: each pair's correlation, if the family
     *     has them, and then its own parameter
     */
    double logDensity(Tails[] u, double[] byLogit, double[] byParameter);

    /** ln C (as F) and ln(1 − C) (as R). */
    Tails distribution(Tails[] u);

    /** Whether {@link #distribution} has only a few digits. */
    default boolean isRough() {
        return false;
    }

    /** ln ∂C/∂u for one argument, which lies strictly between 0 and 1. */
    double logPartial(Tails[] u, int argument);

    /** ln of the chance that every variable is above its argument. */
    double logAllAbove(Tails[] u);

    /** Draws a point. */
    void sample(RandomStream draws, Tails[] u);
}
