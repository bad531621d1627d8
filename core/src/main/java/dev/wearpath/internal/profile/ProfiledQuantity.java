package dev.wearpath.internal.profile;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A quantity to profile: a position along a line, and the constraint on the parameters that gives each position. All in
 * working coordinates.
 */
interface ProfiledQuantity {
    /** The estimate's position. */
    double origin();

    /** A rough standard error of that position. */
    double spread();

    /** The farthest position to look at on one side, −1 or 1. */
    double end(int side);

    /** The limit to report if the data don't rule out that end: the end of the quantity's range, or an infinity. */
    double beyond(int side);

    double position(double value);

    double value(double position);

    /** Rises with the quantity, and is 0 where that has the given position; NaN where it is not defined. */
    double constraint(double[] working, double position);

    /** A function with the constraint's derivatives around a point, except for its curvature along its own gradient. */
    default ToDoubleFunction<double[]> near(double[] working, double position) {
        return point -> constraint(point, position);
    }

    /** For each coordinate, a change that alters the constraint much; 0 if none does. */
    double[] units(double[] working, double position);

    /** Quantities each of which alone can bring this one to a position, so that each has its own peak. */
    default List<ProfiledQuantity> competitors(double position) {
        return List.of();
    }
}
