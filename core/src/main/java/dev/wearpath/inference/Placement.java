package dev.wearpath.inference;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import java.util.Arrays;
import java.util.List;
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
        requireValue(value);
        Interval interval = estimate.interval();
        if (interval == null) {
            return new Placement(estimate, null);
        }
        return new Placement(
                estimate, interval.contains(value) ? Side.WITHIN : value < interval.lower() ? Side.BELOW : Side.ABOVE);
    }

    static void requireValues(List<? extends Quantity> quantities, double[] values) {
        if (values.length != quantities.size()) {
            throw new InvalidInputException(
                    "",
                    "There are " + values.length + " values for " + quantities.size() + " quantities.",
                    "Give one for each.");
        }
        Arrays.stream(values).forEach(Placement::requireValue);
    }

    private static void requireValue(double value) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException("", "NaN lies nowhere against an interval.", "Give a number.");
        }
    }
}
