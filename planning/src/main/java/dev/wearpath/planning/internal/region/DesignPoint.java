package dev.wearpath.planning.internal.region;

import dev.wearpath.model.StressLevels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The conditions in one chamber, and what one unit there tells. */
public final class DesignPoint implements Comparable<DesignPoint> {
    public enum Kind {
        OPEN,
        /** Too many units would fail there, or a fixed level stands in its place. */
        BARRED,
        /** Given by the user, so it may lie off the grid. */
        FIXED
    }

    /** Its number on each axis; the nearest, if it is fixed. */
    public final int[] position;

    public final StressLevels stresses;

    /** The same in the order of the axes. */
    final double[] values;

    /** Packed so that it adds over units; empty if it is barred. */
    public final double[] information;

    public final Kind kind;

    DesignPoint(int[] position, StressLevels stresses, double[] information, Kind kind) {
        this.position = position;
        this.stresses = stresses;
        this.information = information;
        this.kind = kind;
        values = stresses.asMap().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Whether no stress falls from here to another point. */
    public boolean risesTo(DesignPoint other) {
        for (int a = 0; a < values.length; a++) {
            if (values[a] > other.values[a]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compareTo(DesignPoint other) {
        return Arrays.compare(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DesignPoint that
                && kind == that.kind
                && Arrays.equals(position, that.position)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return DesignRegion.hash(position);
    }
}
