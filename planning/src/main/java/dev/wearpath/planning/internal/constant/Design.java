package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Objective;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Distinct rising levels with the units at each, and their score. The order is total and puts the better first, so no
 * search can cycle and ties fall the same way from any start. The arrays are never changed.
 */
final class Design implements Comparable<Design> {

    final Level[] levels;
    final int[] units;
    final double score;
    private final double volume;

    Design(Level[] levels, int[] units, double score, double volume) {
        this.levels = levels;
        this.units = units;
        this.score = score;
        this.volume = volume;
    }

    int size() {
        return levels.length;
    }

    boolean estimatesModel() {
        return score < Double.POSITIVE_INFINITY;
    }

    boolean beats(Design other) {
        return compareTo(other) < 0;
    }

    Design orBetter(Design other) {
        return other.beats(this) ? other : this;
    }

    /** By score; then fewer levels, more known of all parameters, lower levels, and more units at the lower. */
    @Override
    public int compareTo(Design other) {
        int order = Long.compare(Math.round(score / Objective.TIE), Math.round(other.score / Objective.TIE));
        if (order == 0) {
            order = Integer.compare(size(), other.size());
        }
        if (order == 0) {
            order = Long.compare(Math.round(volume / Objective.TIE), Math.round(other.volume / Objective.TIE));
        }
        if (order == 0) {
            order = Arrays.compare(levels, other.levels);
        }
        return order == 0 ? Arrays.compare(other.units, units) : order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design that && Arrays.equals(levels, that.levels) && Arrays.equals(units, that.units);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(levels) + Arrays.hashCode(units);
    }
}
