package dev.wearpath.internal.process;

/**
 * An exponential dispersion model whose variance is the power p = {@link #effectPower} of its mean (Jørgensen, 1987): 0
 * for the Wiener process, 2 for the gamma and 3 for the inverse Gaussian. Like increments have two sufficient
 * statistics, and a unit effect enters the log density as θ(β)·(y − m)·m/v − d(β)·m²/v.
 */
public interface Tweedie extends Increment {
    /** A function of one increment, whose mean over like increments is sufficient together with their own mean. */
    double scatter(double wear, double average);

    /**
     * The mean log density of like increments, less the mean of {@link #logBase}.
     *
     * @param average their mean
     * @param scatter the mean of their {@link #scatter}
     * @param slopes gets its derivatives with respect to the mean and the variance
     */
    double kernel(double average, double scatter, double mean, double variance, double[] slopes);

    /** The term of the log density that has no parameter. */
    double logBase(double wear);

    @Override
    default double logDensity(double wear, double mean, double variance, double[] derivatives) {
        return kernel(wear, 0, mean, variance, derivatives) + logBase(wear);
    }

    /** Writes the Fisher information for the mean, for the mean with the variance, and for the variance. */
    void information(double mean, double variance, double[] entries);

    /** θ(β), the integral of b<sup>−p</sup> from 1 to β. */
    double canonical(double beta);

    /** d(β), the integral of (b − 1)·b<sup>−p</sup> from 1 to β: half the unit deviance. */
    double halfDeviance(double beta);
}
