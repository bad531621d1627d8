package dev.wearpath.part;

import dev.wearpath.internal.numeric.Roots;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How a stress speeds up wear: ln AF = offset + Σ coefficient · covariate, where the offset and each covariate are 0 at
 * the use level. A thermal law gets its levels in kelvins.
 */
public interface AccelerationLaw extends Part {
    /**
     * Its coefficients; by default one. Their names are put after the stress's, so the first is usually empty, and a
     * second might be {@code _squared}.
     */
    @Override
    default List<ParameterSpec> parameters() {
        return List.of(ParameterSpec.of("", Domain.REAL, "Effect of {stress} on the rate"));
    }

    /** The covariate of a coefficient. The first one must rise with the level: plans and interactions go by it. */
    double covariate(int coefficient, double level, double use);

    /** The part of ln AF that has no coefficient. */
    default double offset(double level, double use) {
        return 0;
    }

    /** The level at which the first covariate has a value. */
    default double level(double covariate, double use) {
        DoubleUnaryOperator level = needsPositiveLevels() ? x -> use * Math.exp(x) : x -> use + Math.sinh(x);
        return level.applyAsDouble(
                Roots.ofRising(x -> covariate(0, level.applyAsDouble(x), use) - covariate, 0, 0.1, 300, 1e-14));
    }

    /** Whether levels are temperatures. */
    default boolean isThermal() {
        return false;
    }

    /** Whether a level of 0 or less is refused. */
    default boolean needsPositiveLevels() {
        return isThermal();
    }
}
