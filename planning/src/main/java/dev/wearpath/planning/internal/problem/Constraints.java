package dev.wearpath.planning.internal.problem;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Words;
import dev.wearpath.data.DegradationData;
import dev.wearpath.internal.Problems;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;
import dev.wearpath.planning.Over;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A planner's settings as the user gave them. A planner changes only its own fresh copy. */
public final class Constraints {
    @Nullable
    public Integer units;

    public int levels = Integer.MAX_VALUE;
    public int minUnits = 1;
    public final Map<String, Range> ranges = new LinkedHashMap<>();

    @Nullable
    public List<Schedule> inspections;

    @Nullable
    public Budget budget;

    @Nullable
    public Double precision;

    public boolean stepLoading;

    @Nullable
    public Double compromise;

    public final List<FixedLevel> fixed = new ArrayList<>();

    @Nullable
    public Double maxFailing;

    @Nullable
    public DegradationData data;

    public List<Parameters> scenarios = List.of();
    public Over over = Over.MEAN;

    @Nullable
    public TestPlan baseline;

    /** Settings that have passed the checks, with the defaults filled in. */
    public record Checked(Limits limits, List<Axis> axes, Schedule inspections) {}

    public Constraints copy() {
        Constraints copy = new Constraints();
        copy.units = units;
        copy.levels = levels;
        copy.minUnits = minUnits;
        copy.ranges.putAll(ranges);
        copy.inspections = inspections;
        copy.baseline = baseline;
        copy.budget = budget;
        copy.precision = precision;
        copy.stepLoading = stepLoading;
        copy.compromise = compromise;
        copy.fixed.addAll(fixed);
        copy.maxFailing = maxFailing;
        copy.data = data;
        copy.scenarios = scenarios;
        copy.over = over;
        return copy;
    }

    /** Refuses, all at once, whatever is missing or impossible on its face. */
    Checked check(DegradationModel model) {
        Problems problems = new Problems();
        int total = checkUnits(problems);
        if (levels < 1) {
            problems.add("plan.levels", "A plan cannot have " + levels + " levels.", "Allow at least one.");
        }
        OptionRules.check(this, model, problems);
        checkRanges(model, problems);
        Schedule schedule = checkInspections(problems);
        problems.throwIfAny();
        List<Axis> axes = model.stresses().stream()
                .map(stress -> new Axis(stress, Objects.requireNonNull(ranges.get(stress.name()))))
                .toList();
        return new Checked(new Limits(total, levels, minUnits), axes, Objects.requireNonNull(schedule));
    }

    /** Whether a budget or a precision decides the units. */
    boolean unitsAreFree() {
        return units == null && (budget != null || precision != null);
    }

    private int checkUnits(Problems problems) {
        long total =
                units != null ? units : unitsAreFree() ? Limits.MAX_UNITS : baseline != null ? baseline.units() : 0;
        if (units == null && baseline == null && !unitsAreFree()) {
            problems.add("plan.units", "The number of units is missing.", "Say how many the test may use.");
        } else if (total < 1 || total > Limits.MAX_UNITS) {
            problems.add(
                    "plan.units",
                    "A plan cannot have " + total + " units.",
                    "Give from 1 to " + Limits.MAX_UNITS + ".");
        } else if (minUnits > total) {
            problems.add(
                    "plan.min_units",
                    "A level needs " + minUnits + " units, but the plan has only " + total + ".",
                    "Lower min_units, or raise units.");
        }
        if (minUnits < 1) {
            problems.add("plan.min_units", "A level cannot have " + minUnits + " units.", "Ask for at least one.");
        }
        return (int) total;
    }

    private void checkRanges(DegradationModel model, Problems problems) {
        List<String> names = model.stresses().stream().map(Stress::name).toList();
        for (String name : ranges.keySet()) {
            if (!names.contains(name)) {
                problems.add(
                        "plan.range." + name,
                        "The model has no stress " + name + ".",
                        names.isEmpty() ? "Remove the range." : "Its stresses are " + String.join(", ", names) + ".");
            }
        }
        for (Stress stress : model.stresses()) {
            Range range = ranges.get(stress.name());
            if (range == null) {
                problems.add(
                        "plan.range",
                        "The stress " + stress.name() + " has no range, and its effect cannot be estimated unless it"
                                + " varies.",
                        "Give its min and max.");
            } else {
                checkRange(stress, range, problems);
            }
        }
    }

    private static void checkRange(Stress stress, Range range, Problems problems) {
        String place = "plan.range." + stress.name();
        checkLevel(stress, range.min(), place + ".min", problems);
        checkLevel(stress, range.max(), place + ".max", problems);
        if (range.min() > range.max()) {
            problems.add(
                    place,
                    "The min " + Words.number(range.min()) + " is above the max " + Words.number(range.max()) + ".",
                    "Swap them.");
        }
        if (range.step().isPresent()) {
            double step = range.step().getAsDouble();
            if (!(step > 0 && Double.isFinite(step))) {
                problems.add(
                        place + ".step",
                        "The step " + Words.number(step) + " is not a positive number.",
                        "Give one, or leave it out for continuous levels.");
            } else if ((range.max() - range.min()) / step > Axis.MAX_STEPS) {
                problems.add(
                        place + ".step",
                        "The step " + Words.number(step) + " gives more than " + Axis.MAX_STEPS + " levels.",
                        "Leave it out for continuous levels.");
            }
        }
    }

    static void checkLevel(Stress stress, double level, String place, Problems problems) {
        try {
            stress.requireLevel(level, place);
        } catch (InvalidInputException e) {
            for (Problem problem : e.problems()) {
                problems.add(problem.place(), problem.cause(), problem.mend());
            }
        }
    }

    private @Nullable Schedule checkInspections(Problems problems) {
        if (inspections != null) {
            if (inspections.isEmpty() || inspections.stream().anyMatch(choice -> choice.end() == 0)) {
                problems.add("plan.inspections", "There is no inspection after time 0.", "Add one.");
                return null;
            }
            return inspections.get(0).fromZero();
        }
        List<Schedule> given = baseline == null
                ? List.of()
                : baseline.groups().stream()
                        .map(TestGroup::inspections)
                        .distinct()
                        .toList();
        if (given.size() == 1) {
            return given.get(0);
        }
        problems.add(
                "plan.inspections",
                given.isEmpty()
                        ? "The inspection times are missing."
                        : "The test's groups are read at different times, so the plan cannot borrow them.",
                "Give the plan its inspections.");
        return null;
    }
}
