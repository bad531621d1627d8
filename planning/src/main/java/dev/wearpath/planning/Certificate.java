package dev.wearpath.planning;

import dev.wearpath.model.StressLevels;
import java.util.List;

/**
 * The proof of how good a plan is, from the general equivalence theorem.
 *
 * @param efficiencyBound the least that the plan's efficiency can be against any constant-stress test with the same
 *     units and inspections over the same range; above 0 and at most 1
 * @param support the best design with fractional units, rising as a plan's groups do
 * @param sensitivity that design's sensitivity function, rising likewise: over the whole grid, or an even part of a
 *     range that is continuous or very large
 */
public record Certificate(double efficiencyBound, List<Share> support, List<Point> sensitivity) {
    /**
     * A level of the best design with fractional units.
     *
     * @param levels the stresses
     * @param share its share of the units
     */
    public record Share(StressLevels levels, double share) {}

    /**
     * What one more unit at a level would gain, over what an average unit of the design does. A design is the best if
     * and only if this is nowhere above 1; it is then 1 at the design's own levels.
     *
     * @param levels the stresses
     * @param value the ratio
     */
    public record Point(StressLevels levels, double value) {}

    /** Copies the lists. */
    public Certificate {
        support = List.copyOf(support);
        sensitivity = List.copyOf(sensitivity);
    }
}
