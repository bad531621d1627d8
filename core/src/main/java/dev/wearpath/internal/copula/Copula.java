package dev.wearpath.internal.copula;

import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import java.util.function.BiFunction;

/** A copula at fixed parameters. Each argument is given by ln u (as F) and ln(1 − u) (as R). Safe for several threads. */
public interface Copula {
    /** The model's copula at natural values. */
    static Copula of(DegradationModel model, double[] values) {
        return of(model.dependence(), Layout.of(model).correlations(values), values[values.length - 1]);
    }

    /**
     * A family's copula.
     *
     * @param correlations positive definite; only its size matters to a family that has none
     * @param own theta, or the degrees of freedom
     */
    static Copula of(Dependence family, double[][] correlations, double own) {
        BiFunction<double[][], Double, Copula> copula =
                Family.of(family, correlations.length).copula();
        if (copula == null) {
            throw new IllegalArgumentException(family + " is not a copula");
        }
        return copula.apply(correlations, own);
    }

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
