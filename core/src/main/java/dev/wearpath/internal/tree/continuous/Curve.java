package dev.wearpath.internal.tree.continuous;

import dev.wearpath.internal.tree.FailureLaw;
import java.util.List;
import java.util.stream.IntStream;

/** An event's unreliability at equal steps from 0 to the horizon, and the numerical error of the last. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
public record Curve(double[] values, double error) {
    public static Curve of(FailureLaw law, double horizon, int steps) {
        return new Curve(
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(k -> law.unreliability(horizon * k / steps))
                        .toArray(),
                0);
    }

    public double last() {
        return values[values.length - 1];
    }

    /** The values of several at one step. */
    public static double[] at(List<Curve> curves, int step) {
        return curves.stream().mapToDouble(curve -> curve.values[step]).toArray();
    }
}
