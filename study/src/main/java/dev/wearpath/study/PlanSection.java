package dev.wearpath.study;

import dev.wearpath.life.Target;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.planning.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a study asks of the search for a test.
 *
 * @param inspections the schedules to choose from: as given, or else that of {@code test}
 */
public record PlanSection(
        Goal minimize, Size size, Layout layout, List<Schedule> inspections, Knowledge knowledge, Extras extras) {

    /**
     * What sets the size of the test; at least one is present.
     *
     * @param units as given; or, without a precision or a budget, those of {@code test}
     */
    public record Size(Optional<Integer> units, Optional<Double> precision, Optional<Budget> budget) {}

    /**
     * Where the units may go.
     *
     * @param ranges one for each stress, in the model's order
     * @param levels the most stress levels
     * @param minUnits the fewest units at a level; 1 by default
     */
    public record Layout(
            List<Range> ranges,
            Optional<Integer> levels,
            int minUnits,
            boolean stepLoading,
            Optional<Double> compromise,
            List<Fixed> fixed,
            Optional<Double> maxFailing) {}

    /** A level that the plan must use. */
    public record Fixed(StressLevels levels, Optional<Integer> units) {}

    /**
     * What is known before the test.
     *
     * @param extend whether the study's data count toward the information
     * @param scenarios in each, the parameters that differ from the study's
     */
    public record Knowledge(boolean extend, List<Map<String, Double>> scenarios, Over over) {}

    /** How uncertain planning values are weighed. */
    public enum Over {
        MEAN,
        WORST,
        POSTERIOR
    }

    /**
     * What to work out beside the plan.
     *
     * @param check the replicates, if given; 0 for none
     */
    public record Extras(Optional<Double> assurance, Optional<Integer> check, boolean front) {}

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
