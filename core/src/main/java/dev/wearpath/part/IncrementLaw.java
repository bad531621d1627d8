package dev.wearpath.part;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A degradation process: the law of its independent increments, given their mean and variance. Stress, time scales,
 * unit effects and gauges are applied for it.
 *
 * <p>Two things must hold, and the contract test checks them. The sum of two increments whose variances are in the
 * ratio of their means has this law too; so life is F(t) = P(wear(t) ≥ threshold). And a change of the unit of wear
 * changes only the mean and the variance; so its own {@link #parameters} have no unit.
 */
public interface IncrementLaw extends Part {
    /** ln of the density of the wear in an interval; −∞ where there is none. */
    double logDensity(double wear, double mean, double variance);

    /** The same, with its derivatives with respect to the mean and the variance; by default, central differences. */
    default double logDensity(double wear, double mean, double variance, double[] derivatives) {
        double inMean = 1e-4 * Math.min(Math.sqrt(variance), isMonotone() ? mean : Double.POSITIVE_INFINITY);
        double inVariance = 1e-4 * variance;
        derivatives[0] =
                (logDensity(wear, mean + inMean, variance) - logDensity(wear, mean - inMean, variance)) / (2 * inMean);
        derivatives[1] = (logDensity(wear, mean, variance + inVariance) - logDensity(wear, mean, variance - inVariance))
                / (2 * inVariance);
        return logDensity(wear, mean, variance);
    }

    /** ln of the chance of at most this wear. It should keep its digits where that chance is small. */
    double logCumulative(double wear, double mean, double variance);

    /** ln of the chance of more than this wear. It should keep its digits where that chance is small. */
    double logSurvival(double wear, double mean, double variance);

    /** Draws an increment. */
    double draw(UniformRandomProvider random, double mean, double variance);

    /** This law at given values of its own {@link #parameters}. A law that has any must override it. */
    default IncrementLaw with(double... values) {
        return this;
    }

    /**
     * A unit effect β multiplies the mean by β, and the variance by this power of β. At the default, 2, it scales the
     * wear.
     */
    default double effectPower() {
        return 2;
    }

    /**
     * Whether wear only grows. A model refuses any process but Wiener's that may fall back: its life has no law here.
     */
    default boolean isMonotone() {
        return true;
    }
}
