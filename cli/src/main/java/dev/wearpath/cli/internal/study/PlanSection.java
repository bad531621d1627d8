package dev.wearpath.cli.internal.study;

import dev.wearpath.life.Target;
import dev.wearpath.model.Schedule;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a study asks of the search for a test.
 *
 * @param units as given, or else those of {@code test}
 * @param levels the most stress levels, if given
 * @param ranges one for each stress, in the model's order
 * @param inspections as given, or else those of {@code test}
 * @param minUnits the fewest units at a level; 1 by default
 */
public record PlanSection(
        Goal minimize, int units, OptionalInt levels, List<Range> ranges, Schedule inspections, int minUnits) {

    /** What to minimize. */
    public sealed interface Goal {}

    /** The variance of a life target's estimate. */
    public record TargetGoal(Target target) implements Goal {}

    /** A measure of the whole information matrix. */
    public enum MatrixGoal implements Goal {
        D,
        A
    }

    /**
     * The levels that a stress may take.
     *
     * @param step absent where any level will do
     */
    public record Range(String stress, double min, double max, OptionalDouble step) {}
}
