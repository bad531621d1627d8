package dev.wearpath.planning.internal.steps;

import dev.wearpath.model.StressLevels;
import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Objective;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A step-stress test and how good it is. Better ones sort first.
 *
 * @param treads its steps, in the order of time
 * @param excess by how much its share of failing units passes the cap; 0 if it does not
 * @param score infinite if the model cannot be estimated, or the steps break a rule
 */
record Staircase(List<Tread> treads, double excess, double score) implements Comparable<Staircase> {

    /**
     * One step.
     *
     * @param free its place in the region; null for a fixed level, which may lie off the grid
     * @param length how many intervals between inspections it lasts
     */
    record Tread(@Nullable Level free, StressLevels stresses, int length) {
        static Tread at(Level level, int length) {
            return new Tread(level, level.stresses, length);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Tread that
                    && length == that.length
                    && Objects.equals(free, that.free)
                    && (free != null || stresses.equals(that.stresses));
        }

        /** A record's own hash adds its parts, so that staircases with the same total length would collide. */
        @Override
        public int hashCode() {
            int hash = (Objects.hashCode(free) + length) * 0x9E3779B9;
            return hash ^ (hash >>> 15);
        }

        Tread longer(int by) {
            return new Tread(free, stresses, length + by);
        }
    }

    static Staircase impossible(List<Tread> treads) {
        return new Staircase(treads, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    int size() {
        return treads.size();
    }

    Tread tread(int index) {
        return treads.get(index);
    }

    boolean estimates() {
        return Double.isFinite(score);
    }

    boolean beats(Staircase other) {
        return beatsBy(other, Objective.TIE);
    }

    boolean beatsBy(Staircase other, double margin) {
        return excess == other.excess ? score < other.score - margin : excess < other.excess;
    }

    Staircase orBetter(Staircase other) {
        return other.beats(this) ? other : this;
    }

    @Override
    public int compareTo(Staircase other) {
        return excess == other.excess ? Double.compare(score, other.score) : Double.compare(excess, other.excess);
    }
}
