package dev.wearpath.internal.copula;

import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import java.util.Optional;

/** The kinds of dependence between the noise of indicators, with their parameters and copulas (Joe, 2014). */
public enum Family {
    INDEPENDENT,
    CORRELATED,
    GAUSSIAN,
    T,
    CLAYTON,
    FRANK,
    JOE,
    GUMBEL;

    public boolean isCopula() {
        return this != INDEPENDENT && this != CORRELATED;
    }

    /** Whether each pair of indicators has a correlation. */
    public boolean hasCorrelations() {
        return this == CORRELATED || this == GAUSSIAN || this == T;
    }

    /** Whether the increments' normal scores are jointly normal. */
    public boolean hasNormalScores() {
        return !isCopula() || this == GAUSSIAN;
    }

    /** The parameter that follows the correlations, for so many indicators. */
    public Optional<ParameterSpec> own(int size) {
        return switch (this) {
            case INDEPENDENT, CORRELATED, GAUSSIAN -> Optional.empty();
            case T ->
                Optional.of(ParameterSpec.of(
                        "copula.df",
                        Domain.DEGREES_OF_FREEDOM,
                        "Degrees of freedom: the fewer, the more often extreme steps come together"));
            case CLAYTON -> theta(Domain.FROM_ZERO);
            case FRANK -> theta(size == 2 ? Domain.REAL : Domain.FROM_ZERO);
            case JOE, GUMBEL -> theta(Domain.FROM_ONE);
        };
    }

    private static Optional<ParameterSpec> theta(Domain domain) {
        return Optional.of(ParameterSpec.of("copula.theta", domain, "Strength of the copula's dependence"));
    }

    /**
     * Its copula.
     *
     * @param correlations positive definite; only its size matters to a family that has none
     * @param own theta, or the degrees of freedom
     */
    public Copula copula(double[][] correlations, double own) {
        int size = correlations.length;
        return switch (this) {
            case INDEPENDENT, CORRELATED -> throw new IllegalStateException(this + " is not a copula");
            case GAUSSIAN -> new Elliptical(new Gaussian(), correlations);
            case T -> new Elliptical(new Student(own), correlations);
            case CLAYTON -> new Archimedean(Clayton::new, own, 0);
            case FRANK ->
                new Archimedean(theta -> new Frank(theta, size), own, size == 2 ? Double.NEGATIVE_INFINITY : 0);
            case JOE -> new Archimedean(theta -> new Joe(theta, size), own, 1);
            case GUMBEL -> new Archimedean(theta -> new Gumbel(theta, size), own, 1);
        };
    }
}
