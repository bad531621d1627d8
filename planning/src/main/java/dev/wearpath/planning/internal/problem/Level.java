package dev.wearpath.planning.internal.problem;

import dev.wearpath.model.StressLevels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The conditions in one chamber, and what one unit there tells.  */
public final class Level implements Comparable<Level> {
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

    /** In the {@link Objective}'s form, which adds over units; empty if it is barred. */
    public final double[] information;

    public final Kind kind;

    Level(int[] position, StressLevels stresses, double[] information, Kind kind) {
        this.position = position;
        this.stresses = stresses;
        this.information = information;
        this.kind = kind;
        values = stresses.asMap().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Override
    public int compareTo(Level other) {
        return Arrays.compare(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Level that
                && kind == that.kind
                && Arrays.equals(position, that.position)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Region.hash(position);
    }
}
