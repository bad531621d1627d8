package dev.wearpath.planning;

import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The plans that no other beats in both cost and precision, from {@link Appraisal#front}.
 *
 * @param points by rising cost, and so by falling criterion
 * @param notes sentences on how it was found
 */
public record Front(List<Point> points, List<String> notes) {
    /**
     * One plan on the front.
     *
     * @param test its groups
     * @param cost its cost; the number of units if there is no budget
     * @param criterion its value of the plan's criterion
     * @param intervalFactor as {@link Plan#intervalFactor()}
     */
    public record Point(TestPlan test, double cost, double criterion, OptionalDouble intervalFactor) {}

    /** Copies the lists. */
    public Front {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }
}
