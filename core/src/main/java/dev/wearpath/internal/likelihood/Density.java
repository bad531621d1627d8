package dev.wearpath.internal.likelihood;

/** A term of one cohort's log-likelihood: the law of some of its tracks, given their moments. Not thread-safe. */
interface Density {
    /**
     * The log density. It adds its derivatives to the tracks' {@code byMean} and {@code byVariance}, and those for its
     * own parameters to the gradient.
     */
    double evaluate(double[] working, double[] gradient);
}
