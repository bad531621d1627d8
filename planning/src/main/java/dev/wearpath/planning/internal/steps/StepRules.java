package dev.wearpath.planning.internal.steps;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Problems;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;
import dev.wearpath.planning.internal.problem.Axis;
import dev.wearpath.planning.internal.problem.Constraints;
import dev.wearpath.planning.internal.problem.Costs;
import dev.wearpath.planning.internal.problem.FixedLevel;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.steps.StepSpace.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a planner's settings mean under step loading, and which of them forbids a test. */
final class StepRules {
    /** With a price on each step, so many more than the model needs are tried. */
    private static final int PRICED_STEPS = 4;

    private StepRules() {}

    /** Each schedule, with each number of steps if steps have a price, and the units that go with them. */
    static List<Frame> frames(PlanningProblem problem) {
        check(problem);
        Constraints given = problem.given;
        Budget budget = given.precision == null ? given.budget : null;
        boolean priced = given.budget != null && given.budget.perLevel() > 0;
        int fewest = Math.max(1, given.fixed.size());
        List<Frame> frames = new ArrayList<>();
        for (Schedule schedule : problem.schedules()) {
            int most = Math.min(given.levels, schedule.size() - 1);
            most = priced ? Math.min(most, fewest + problem.checked.axes().size() + PRICED_STEPS) : most;
            for (int steps = priced ? fewest : Math.max(fewest, most); steps <= most; steps++) {
                int affordable = budget == null ? Limits.MAX_UNITS : Costs.mostUnits(budget, steps, schedule);
                int units = budget != null && given.units == null ? affordable : units(given);
                if (units <= affordable && units >= given.minUnits) {
                    frames.add(new Frame(schedule, steps, units));
                }
            }
        }
        if (frames.isEmpty()) {
            throw unaffordable(problem, fewest);
        }
        return frames;
    }

    private static int units(Constraints given) {
        if (given.units != null) {
            return given.units;
        }
        return given.baseline == null || given.precision != null || given.budget != null
                ? given.minUnits
                : Math.toIntExact(given.baseline.units());
    }

    private static void check(PlanningProblem problem) {
        Constraints given = problem.given;
        List<Stress> stresses = problem.parameters.model().stresses();
        Problems problems = new Problems();
        if (stresses.isEmpty()) {
            problems.add("plan.loading", "The model has no stress to step.", "Remove loading, or add a stress.");
        }
        if (given.compromise != null) {
            problems.add(
                    "plan.compromise",
                    "Under step loading every unit runs every level, so no share of them can go to a middle one.",
                    "Remove compromise, and name the middle level under fixed.");
        }
        if (given.fixed.stream().anyMatch(level -> level.units().isPresent())) {
            problems.add(
                    "plan.fixed",
                    "Under step loading every unit runs every level, so a fixed level has no units of its own.",
                    "Remove its units.");
        }
        List<StressLevels> fixed = given.fixed.stream()
                .map(FixedLevel::stresses)
                .sorted((one, other) -> StepSpace.compare(stresses, one, other))
                .toList();
        for (int i = 1; i < fixed.size(); i++) {
            if (!StepSpace.rises(stresses, fixed.get(i - 1), fixed.get(i))) {
                problems.add(
                        "plan.fixed",
                        "No rising steps pass through both " + fixed.get(i - 1) + " and " + fixed.get(i) + ".",
                        "Remove one, or use constant loading.");
            }
        }
        if (fixed.size() > Math.min(given.levels, mostIntervals(problem))) {
            problems.add(
                    fixed.size() > given.levels ? "plan.levels" : "plan.inspections",
                    "There is no room for " + fixed.size()
                            + " fixed levels: each is a step, and ends at an inspection.",
                    "Allow more, or fix fewer levels.");
        }
        problems.throwIfAny();
    }

    private static int mostIntervals(PlanningProblem problem) {
        return problem.schedules().stream().mapToInt(Schedule::size).max().orElseThrow() - 1;
    }

    private static double leastCost(PlanningProblem problem, Budget budget, int steps) {
        return problem.schedules().stream()
                .filter(schedule -> schedule.size() > steps)
                .mapToDouble(schedule -> Costs.of(budget, units(problem.given), steps, schedule))
                .min()
                .orElseThrow();
    }

    private static InvalidInputException unaffordable(PlanningProblem problem, int steps) {
        Budget budget = Objects.requireNonNull(problem.given.budget);
        return new InvalidInputException(
                "plan.budget",
                "The cheapest step test costs " + Words.number(leastCost(problem, budget, steps))
                        + ", and the budget is " + Words.number(budget.total()) + ".",
                "Raise the total, or allow a shorter test with fewer inspections.");
    }

    /** Names what binds when no staircase, such as the one given, can estimate the model. */
    static InvalidInputException cannotEstimate(PlanningProblem problem, TestPlan tried) {
        Constraints given = problem.given;
        String cause = "No step test within these settings can estimate the model."
                + PlanningProblem.whyNot(problem.parameters, tried);
        for (Axis axis : problem.checked.axes()) {
            if (axis.last() == 0) {
                return new InvalidInputException(
                        "plan.range." + axis.stress().name(), cause, "Widen the range, or shorten its step.");
            }
        }
        int needed = problem.checked.axes().size() + 1;
        if (given.levels < needed) {
            return new InvalidInputException("plan.levels", cause, "Allow at least " + needed + " levels.");
        }
        if (mostIntervals(problem) < needed) {
            return new InvalidInputException(
                    "plan.inspections",
                    cause,
                    "Inspect at least " + needed + " times, since steps end at inspections.");
        }
        if (given.budget != null && leastCost(problem, given.budget, needed) > given.budget.total()) {
            return unaffordable(problem, needed);
        }
        if (!given.fixed.isEmpty()) {
            return new InvalidInputException("plan.fixed", cause, "Fix fewer levels, or allow more.");
        }
        return new InvalidInputException(
                given.levels < mostIntervals(problem) ? "plan.levels" : "plan.inspections",
                cause,
                "Allow more levels and inspections, or simplify the model.");
    }
}
