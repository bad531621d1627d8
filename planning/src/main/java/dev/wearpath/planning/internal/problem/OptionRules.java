package dev.wearpath.planning.internal.problem;

import dev.wearpath.Words;
import dev.wearpath.internal.Problems;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.planning.Budget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks on a planner's optional settings. */
final class OptionRules {
    private OptionRules() {}

    static void check(Constraints given, DegradationModel model, Problems problems) {
        checkSize(given, problems);
        Workload.checkCounts(given, model, problems);
        checkShare(given.compromise, "compromise", problems);
        if (given.maxFailing != null && given.maxFailing != 1) {
            checkShare(given.maxFailing, "max_failing", problems);
        }
        if (given.compromise != null && (given.levels < 3 || model.stresses().isEmpty())) {
            problems.add(
                    "plan.compromise",
                    "A middle level needs a stress and 3 levels.",
                    "Allow at least 3 levels, or drop the compromise.");
        }
        checkFixed(given, model, problems);
        if (given.scenarios.stream()
                .anyMatch(scenario -> !scenario.model().parameters().equals(model.parameters()))) {
            problems.add(
                    "plan.scenarios", "A scenario has another model's parameters.", "Give values of the same model.");
        }
    }

    private static void checkSize(Constraints given, Problems problems) {
        Double precision = given.precision;
        if (precision != null && !(precision > 1 && Double.isFinite(precision))) {
            problems.add(
                    "plan.precision",
                    "No interval is within a factor of " + Words.number(precision) + ".",
                    "Give a factor above 1, such as 1.25.");
        }
        if (precision != null && given.units != null) {
            problems.add("plan.precision", "Both the units and a precision are given.", "Keep one of them.");
        }
        Budget budget = given.budget;
        if (budget != null
                && given.unitsAreFree()
                && precision == null
                && budget.perUnit() + budget.perReading() == 0) {
            problems.add(
                    "plan.budget",
                    "Units cost nothing, so the budget does not limit them.",
                    "Give per_unit or per_reading, or set the units.");
        }
    }

    private static void checkShare(@Nullable Double share, String key, Problems problems) {
        if (share != null && !(share > 0 && share < 1)) {
            problems.add("plan." + key, "The share is " + Words.number(share) + ".", "Give one between 0 and 1.");
        }
    }

    private static void checkFixed(Constraints given, DegradationModel model, Problems problems) {
        List<String> names = model.stresses().stream().map(Stress::name).toList();
        Set<StressLevels> seen = new HashSet<>();
        for (FixedLevel fixed : given.fixed) {
            StressLevels levels = fixed.stresses();
            if (!levels.asMap().keySet().equals(Set.copyOf(names))) {
                problems.add(
                        "plan.fixed",
                        "A fixed level gives " + levels.asMap().keySet() + ".",
                        "Give a level for each of " + names + ", and no other.");
                continue;
            }
            for (Stress stress : model.stresses()) {
                Constraints.checkLevel(stress, levels.level(stress.name()), "plan.fixed", problems);
            }
            if (!seen.add(levels)) {
                problems.add("plan.fixed", "The level " + levels + " is fixed twice.", "List it once.");
            }
            int units = fixed.units().orElse(Math.max(1, given.minUnits));
            if (units < Math.max(1, given.minUnits) || units > Limits.MAX_UNITS) {
                problems.add(
                        "plan.fixed",
                        "The level " + levels + " cannot have " + units + " units.",
                        "Give it at least " + Math.max(1, given.minUnits) + ", as min_units asks.");
            }
        }
        if (given.fixed.size() > given.levels) {
            problems.add(
                    "plan.fixed",
                    given.fixed.size() + " levels are fixed, but the plan may have only " + given.levels + ".",
                    "Fix fewer, or raise levels.");
        }
    }
}
