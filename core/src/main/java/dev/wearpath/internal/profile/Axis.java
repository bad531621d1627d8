package dev.wearpath.internal.profile;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A quantity as a position along a line, and the parameters that give each position. All in working coordinates. */
interface Axis {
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
    double excess(double[] working, double position);

    /** A function with the excess's derivatives around a point, except for its curvature along its own gradient. */
    default ToDoubleFunction<double[]> near(double[] working, double position) {
        return point -> excess(point, position);
    }

    /** For each coordinate, a change that alters the excess much; 0 if none does. */
    double[] units(double[] working, double position);

    /** Quantities each of which alone can bring this one to a position, so that each has its own peak. */
    default List<Axis> rivals(double position) {
        return List.of();
    }
}
