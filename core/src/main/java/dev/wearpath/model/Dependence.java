package dev.wearpath.model;

/**
 * How the noise of a unit's indicators is tied. A copula ties the distribution functions of increments of one length,
 * in the direction of wear.
 */
public enum Dependence {
    /** Not at all. */
    INDEPENDENT,
    /** Correlated Brownian noise, with {@code rho.A.B} for each pair. */
    CORRELATED,
    /** The Gaussian copula, with {@code rho.A.B} for each pair. */
    GAUSSIAN,
    /** Student's copula, with {@code rho.A.B} for each pair and {@code copula.df}, at most 1,000. */
    T,
    /** Clayton's copula, with {@code copula.theta} ≥ 0; it ties small increments most. */
    CLAYTON,
    /** Frank's copula, with {@code copula.theta}, which may be negative only for two indicators. */
    FRANK,
    /** Joe's copula, with {@code copula.theta} ≥ 1; it ties large increments most. */
    JOE,
    /** Gumbel's copula, with {@code copula.theta} ≥ 1; it ties large increments most. */
    GUMBEL;

    /** Whether it is a copula. */
    public boolean isCopula() {
        return this != INDEPENDENT && this != CORRELATED;
    }
}
