package dev.wearpath.internal.parts;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.part.AccelerationLaw;
import java.io.Serializable;

/** A stress under its law, which sees a level as (level + offset)/divisor: in kelvins, if it is thermal. */
public record StressForm(String name, AccelerationLaw law, double use, double offset, double divisor)
        implements Serializable {
    private double seen(double level) {
        return (level + offset) / divisor;
    }

    public double covariate(int coefficient, double level) {
        return law.covariate(coefficient, seen(level), seen(use));
    }

    /** The part of ln AF that has no coefficient. */
    double logFactor(double level) {
        return law.offset(seen(level), seen(use));
    }

    /** The level at which the first covariate is x. */
    public double level(double x) {
        return law.level(x, seen(use)) * divisor - offset;
    }

    /** Refuses a level at which the law has no meaning. */
    public void requireLevel(double level, String place) {
        if (!Double.isFinite(level)) {
            throw refusal(level, place, "is not a finite number.", "Give a number.");
        }
        if (law.needsPositiveLevels() && !(seen(level) > 0)) {
            throw law.isThermal()
                    ? refusal(level, place, "is not above absolute zero.", "Check the level and its unit (C, K or F).")
                    : refusal(
                            level,
                            place,
                            "is not positive, which the " + law.key() + " law needs.",
                            "Give a positive level, or use the exponential law.");
        }
    }

    private InvalidInputException refusal(double level, String place, String fault, String remedy) {
        return new InvalidInputException(
                place, "The level " + Words.number(level) + " of " + name + " " + fault, remedy);
    }
}
