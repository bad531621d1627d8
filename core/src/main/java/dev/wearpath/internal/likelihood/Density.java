package dev.wearpath.internal.likelihood;

/** A term of one cohort's log-likelihood: the law of some of its tracks. Not thread-safe. */
interface Density {
    /** The log density, whose derivatives it adds to the gradient. It need not be finite where it has no meaning. */
    double evaluate(double[] working, double[] gradient);
}
