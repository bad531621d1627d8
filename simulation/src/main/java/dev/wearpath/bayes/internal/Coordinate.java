package dev.wearpath.bayes.internal;

import dev.wearpath.bayes.Prior;
import dev.wearpath.bayes.PriorInForce;
import dev.wearpath.bayes.Priors;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Slots;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter's prior is on: value<sup>power</sup> × Λ(end)<sup>spanPower</sup>. The sampler moves in that quantity,
 * with its support stretched over the whole line.
 *
 * @param slots the indicator whose time scale is Λ, if {@code spanPower} is not 0
 */
public record Coordinate(
        PriorInForce stated,
        Domain domain,
        int power,
        double spanPower,
        @Nullable Slots slots,
        double end) {
    public static double lowest(Domain domain) {
        return switch (domain) {
            case REAL -> Double.NEGATIVE_INFINITY;
            case CORRELATION -> -1;
            case FROM_ONE -> 1;
            case POSITIVE, EXPONENT, DEVIATION, FROM_ZERO, FREEDOM -> 0;
        };
    }

    public static double highest(Domain domain) {
        return domain == Domain.CORRELATION
                ? 1
                : domain == Domain.FREEDOM ? 1 / domain.floor() : Double.POSITIVE_INFINITY;
    }

    /** With the prior that was given for this parameter, if any. */
    public Coordinate under(Priors priors) {
        for (int exponent = 1; exponent <= 2; exponent++) {
            String name = stated.parameter().name() + (exponent == 2 ? "^2" : "");
            Prior given = priors.asMap().get(name);
            if (given != null) {
                return new Coordinate(
                        new PriorInForce(stated.parameter(), name, given, false), domain, exponent, 0, null, 0);
            }
        }
        return this;
    }

    public Coordinate with(Prior prior) {
        return new Coordinate(
                new PriorInForce(stated.parameter(), stated.name(), prior, false),
                domain,
                power,
                spanPower,
                slots,
                end);
    }

    /** The quantity that the prior is on, at natural values. */
    public double statedAt(int slot, double[] values) {
        return Math.pow(values[slot], power) * factor(values);
    }

    /** Λ(end)<sup>spanPower</sup>, at natural or working values. */
    double factor(double[] point) {
        return slots == null ? 1 : Math.pow(slots.clock().at(end, slots.shapeIn(point)), spanPower);
    }
}
