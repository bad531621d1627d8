package dev.wearpath.inference;

import org.jspecify.annotations.Nullable;

/**
 * Where a value lies against a quantity's interval, which is all that a count of coverage needs.
 *
 * @param estimate the quantity's estimate; it may lack the interval's limits
 * @param side where the value lies; null if the method gives no interval here
 */
public record Placement(Estimate estimate, @Nullable Side side) {
    /** Of a value, against an interval. */
    public enum Side {
        /** Under the lower limit. */
        BELOW,
        /** Between the limits. */
        WITHIN,
        /** Over the upper limit. */
        ABOVE
    }

    /** Against the limits that an estimate has. */
    public static Placement of(Estimate estimate, double value) {
        Interval interval = estimate.interval();
        if (interval == null) {
            return new Placement(estimate, null);
        }
        return new Placement(
                estimate, interval.contains(value) ? Side.WITHIN : value < interval.lower() ? Side.BELOW : Side.ABOVE);
    }
}
