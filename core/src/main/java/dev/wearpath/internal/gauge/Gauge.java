package dev.wearpath.internal.gauge;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.ResponseTransform;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How an indicator is read, and where it fails. Its level is the transformed reading, signed so that it grows toward
 * failure; wear is the change in level.
 *
 * @param transform null for none
 * @param start the reading of a new unit, or NaN
 * @param threshold the change in reading at which a unit fails
 * @param fixedLimit whether it fails at start + threshold, wherever it began
 * @param hasError whether each reading has an independent normal error
 * @param resolution the step to which readings are rounded, or 0
 */
public record Gauge(
        @Nullable ResponseTransform transform,
        double start,
        double threshold,
        boolean fixedLimit,
        boolean hasError,
        double resolution)
        implements Serializable {
    /** At values of the transform's own parameters. */
    public Gauge with(double... own) {
        return transform == null
                ? this
                : new Gauge(transform.with(own), start, threshold, fixedLimit, hasError, resolution);
    }

    public List<ParameterSpec> parameters() {
        return transform == null ? List.of() : transform.parameters();
    }

    public boolean hasStart() {
        return !Double.isNaN(start);
    }

    public boolean rounds() {
        return resolution > 0;
    }

    /** Whether a gauge that rounds can't show a reading. It allows for readings that were saved with few digits. */
    public boolean isBetweenMarks(double reading) {
        double cells = reading / resolution;
        return rounds() && Math.abs(cells - Math.rint(cells)) > 1e-3 + 4 * Math.ulp(cells);
    }

    public double transformed(double reading) {
        return transform == null ? reading : transform.apply(reading);
    }

    private double change() {
        return transform == null ? threshold : transformed(start + threshold) - transformed(start);
    }

    /** 1 if transformed readings rise toward failure, −1 if they fall. */
    public int direction() {
        return change() < 0 ? -1 : 1;
    }

    /** The wear at which a unit fails. */
    public double distance() {
        return Math.abs(change());
    }

    public double level(double reading) {
        return direction() * transformed(reading);
    }

    /** What a unit with so much wear would read, with no error or rounding; 0 stands for a start that is not given. */
    public double reading(double wear) {
        double value = (hasStart() ? transformed(start) : 0) + direction() * wear;
        return transform == null ? value : transform.inverse(value);
    }

    /** Turns paths of wear into readings, in place. The reading at time 0 is the exact start. */
    public BiConsumer<RandomStream, double[]> reader(double errorSd) {
        double first = hasStart() ? start : 0;
        double sign = direction();
        if (errorSd == 0 && !rounds() && transform == null) {
            // A loop with no branch, which the compiler can vectorize.
            return (random, path) -> {
                path[0] = first;
                for (int k = 1; k < path.length; k++) {
                    path[k] = first + sign * path[k];
                }
            };
        }
        double origin = transformed(first);
        DoubleUnaryOperator shown = rounds() ? rounding() : this::untransformed;
        return (random, path) -> {
            path[0] = first;
            for (int k = 1; k < path.length; k++) {
                double value = origin + sign * path[k];
                path[k] = shown.applyAsDouble(errorSd > 0 ? value + errorSd * random.normal() : value);
            }
        };
    }

    private double untransformed(double value) {
        double reading = transform == null ? value : transform.inverse(value);
        if (transform != null && !Double.isFinite(transformed(reading))) {
            throw new ComputationException(
                    "out of range",
                    "A simulated unit wears past the range of the " + transform.key()
                            + " transform, where it has no reading. End the test sooner, or use another transform.");
        }
        return reading;
    }

    /** A tie goes the way of wear, which has moved on from a start that lies on it. */
    private DoubleUnaryOperator rounding() {
        // The resolution as a ratio of whole numbers, so that three steps of 0.1 read 0.3.
        BigDecimal decimal = BigDecimal.valueOf(resolution);
        int places = Math.max(0, Math.min(22, decimal.scale()));
        double numerator = decimal.movePointRight(places).doubleValue();
        double denominator = Math.pow(10, places);
        int direction = direction();
        return value -> {
            long cells = direction * Math.round(direction * value / resolution);
            return Math.abs(value / resolution) < 0x1p53 ? cells * numerator / denominator : value;
        };
    }
}
