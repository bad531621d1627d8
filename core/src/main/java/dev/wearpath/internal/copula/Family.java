package dev.wearpath.internal.copula;

import dev.wearpath.internal.model.Domain;
import dev.wearpath.model.Dependence;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a kind of dependence, and its copula.
 *
 * @param correlated whether each pair of indicators has a correlation
 * @param own the parameter that follows those, if there is one
 * @param copula from the correlations and that parameter; null for what is no copula
 */
public record Family(
        boolean correlated, @Nullable Own own, @Nullable BiFunction<double[][], Double, Copula> copula) {
    /** The name and the domain of a copula's own parameter. */
    public record Own(String name, Domain domain) {}

    /** For so many indicators. */
    public static Family of(Dependence kind, int size) {
        return switch (kind) {
            case INDEPENDENT -> new Family(false, null, null);
            case CORRELATED -> new Family(true, null, null);
            case GAUSSIAN -> new Family(true, null, (rho, unused) -> new Elliptical(new Gaussian(), rho));
            case T ->
                new Family(
                        true, new Own("copula.df", Domain.FREEDOM), (rho, df) -> new Elliptical(new Student(df), rho));
            case CLAYTON -> archimedean(Clayton::new, Domain.FROM_ZERO);
            case FRANK -> archimedean(theta -> new Frank(theta, size), size == 2 ? Domain.REAL : Domain.FROM_ZERO);
            case JOE -> archimedean(theta -> new Joe(theta, size), Domain.FROM_ONE);
            case GUMBEL -> archimedean(theta -> new Gumbel(theta, size), Domain.FROM_ONE);
        };
    }

    private static Family archimedean(DoubleFunction<Generator> generator, Domain domain) {
        return new Family(
                false,
                new Own("copula.theta", domain),
                (unused, theta) -> new Archimedean(generator, theta, domain.floor()));
    }
}
