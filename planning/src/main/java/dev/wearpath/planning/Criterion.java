package dev.wearpath.planning;

import dev.wearpath.InvalidInputException;
import dev.wearpath.life.Target;
import dev.wearpath.planning.internal.criterion.DesignCriterion;
import dev.wearpath.planning.internal.criterion.DeterminantCriterion;
import dev.wearpath.planning.internal.criterion.LinearCriterion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a plan makes as small as it can: a function of its expected Fisher information, with positive parameters in
 * logs. Immutable.
 */
public final class Criterion {
    /** −ln det of the information: the size of the parameters' joint confidence region. */
    public static final Criterion D = new Criterion(new DeterminantCriterion("D"));

    /** The trace of the inverse information: the sum of the parameters' variances. */
    public static final Criterion A = new Criterion(new LinearCriterion("A", Optional.empty()));

    final DesignCriterion definition;

    private Criterion(DesignCriterion definition) {
        this.definition = definition;
    }

    /** The large-sample variance of a life target: of ln Bp, ln MTTF or ln f(t), or of logit R(t) or logit F(t). */
    public static Criterion of(Target target) {
        return new Criterion(new LinearCriterion(target.name(), Optional.of(target)));
    }

    /** A criterion as a study file spells it: {@code D}, {@code A}, or a life target such as {@code B10}. */
    public static Criterion parse(String text) {
        String name = text.strip();
        if (name.equals(D.name()) || name.equals(A.name())) {
            return name.equals(D.name()) ? D : A;
        }
        try {
            return of(Target.parse(name));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "plan.minimize",
                    e.problems().get(0).cause(),
                    "Use D, A, or a life target such as B10, R(365) or MTTF.");
        }
    }

    /** {@code D}, {@code A}, or the target's name. */
    public String name() {
        return definition.name();
    }

    /** The life target; empty for D and A. */
    public Optional<Target> target() {
        return definition.target();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criterion that && definition.equals(that.definition);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return definition.name();
    }
}
