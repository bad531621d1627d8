package dev.wearpath.inference;

import org.jspecify.annotations.Nullable;

/**
 * The estimate of a parameter or a life target.
 *
 * @param name the quantity's name
 * @param value its value; infinite for a life that is never reached, and never NaN
 * @param se its standard error on the natural scale, if it has one
 * @param interval its interval, if the method gives one here
 */
public record Estimate(
        String name,
        double value,
        @Nullable Double se,
        @Nullable Interval interval) {
    /** Refuses NaN. */
    public Estimate {
        if (Double.isNaN(value) || (se != null && !(se >= 0))) {
            throw new IllegalArgumentException("The estimate of " + name + " or its standard error is not a number.");
        }
    }
}
