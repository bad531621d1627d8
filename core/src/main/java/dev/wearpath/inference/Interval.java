package dev.wearpath.inference;

/**
 * The limits of a two-sided interval.
 *
 * @param lower its lower limit; negative infinity if the data cannot bound it
 * @param upper its upper limit; infinity if the data cannot bound it
 */
public record Interval(double lower, double upper) {
    /** Refuses limits that are NaN or out of order. */
    public Interval {
        if (!(lower <= upper)) {
            throw new IllegalArgumentException("The limits " + lower + " and " + upper + " are not in order.");
        }
    }

    /** Whether a value lies within the limits. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
