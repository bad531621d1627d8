package dev.wearpath.planning;

import dev.wearpath.InvalidInputException;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.internal.Words;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds a design that estimates the model, or says which constraint forbids one. */
final class Feasibility {
    /** The weight of the whole region's information, which makes too few levels comparable with each other. */
    private static final double RIDGE = 1e-6;

    private final DesignSpace space;
    private final Constraints.Checked constraints;
    private final Parameters parameters;

    Feasibility(DesignSpace space, Constraints.Checked constraints, Parameters parameters) {
        this.space = space;
        this.constraints = constraints;
        this.parameters = parameters;
    }

    /** Adds the most informative level until the model can be estimated, and shares the units evenly. */
    Design firstDesign() {
        List<Level> scanned = space.region.scanned();
        Objective objective = space.objective;
        double[] ridge = new double[objective.length()];
        for (Level level : scanned) {
            Objective.add(ridge, RIDGE / scanned.size(), level.information);
        }
        if (!Arrays.stream(ridge).allMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "plan.range",
                    "At some levels in the range, wear is too fast to compute.",
                    "Narrow the range, or check the stress coefficients and their units.");
        }
        if (objective.volume(ridge) == Double.POSITIVE_INFINITY) {
            throw refuseRegion();
        }
        List<Level> chosen = new ArrayList<>();
        double[] sum = new double[ridge.length];
        while (objective.volume(sum) == Double.POSITIVE_INFINITY) {
            if (chosen.size() == Math.min(scanned.size(), ridge.length)) {
                throw refuseRegion();
            }
            Level next = mostInformative(chosen, sum, ridge);
            chosen.add(next);
            Objective.add(sum, 1, next.information);
        }
        if (chosen.size() > space.limits.mostLevels()) {
            throw refuseLimits(chosen);
        }
        double[] even = new double[chosen.size()];
        Arrays.fill(even, 1);
        Design design = space.design(chosen.toArray(new Level[0]), space.limits.share(even));
        if (!design.estimatesModel()) {
            throw refuseRegion();
        }
        return design;
    }

    private Level mostInformative(List<Level> chosen, double[] sum, double[] ridge) {
        List<Level> others = new ArrayList<>(space.region.scanned());
        others.removeAll(chosen);
        Level best = others.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Level level : others) {
            double[] trial = sum.clone();
            Objective.add(trial, 1, ridge);
            Objective.add(trial, 1, level.information);
            double volume = space.objective.volume(trial);
            if (volume < least) {
                least = volume;
                best = level;
            }
        }
        return best;
    }

    private InvalidInputException refuseRegion() {
        String why = why(space.region.scanned());
        for (Axis axis : constraints.axes()) {
            if (axis.last() == 0) {
                String stress = axis.stress().name();
                return new InvalidInputException(
                        "plan.range." + stress,
                        "The range allows only the level " + Words.number(axis.level(0)) + " of " + stress + "." + why,
                        "Widen the range, or shorten its step.");
            }
        }
        boolean few =
                constraints.inspections().size() <= 2 || constraints.axes().isEmpty();
        return new InvalidInputException(
                few ? "plan.inspections" : "plan.range",
                "No test with these ranges and inspections can estimate the model." + why,
                few ? "Inspect more often, or simplify the model." : "Widen the ranges, or simplify the model.");
    }

    private InvalidInputException refuseLimits(List<Level> needed) {
        Limits limits = space.limits;
        String needs = "The model needs " + needed.size() + " levels, but ";
        String why = why(needed.subList(0, limits.mostLevels()));
        if (limits.levels() < needed.size()) {
            return new InvalidInputException(
                    "plan.levels",
                    needs + "the plan may have only " + limits.levels() + "." + why,
                    "Allow at least " + needed.size() + " levels.");
        }
        String raise = "Raise units to at least " + (long) needed.size() * limits.minUnits();
        if (limits.units() < needed.size()) {
            return new InvalidInputException(
                    "plan.units", needs + "the units fill only " + limits.mostLevels() + "." + why, raise + ".");
        }
        return new InvalidInputException(
                "plan.min_units",
                needs + limits.units() + " units with at least " + limits.minUnits() + " at each fill only "
                        + limits.mostLevels() + "." + why,
                raise + ", or lower min_units to " + limits.units() / needed.size() + ".");
    }

    /** A sentence, after a space, that names the parameter which a test at these levels cannot estimate. */
    private String why(List<Level> levels) {
        TestPlan test = new TestPlan(levels.stream()
                .map(level -> TestGroup.of(1, level.stresses, constraints.inspections()))
                .toList());
        return whyNot(parameters, test);
    }

    /** The same for any test; empty if it can estimate the model. */
    static String whyNot(Parameters parameters, TestPlan test) {
        try {
            FisherInformation.expected(parameters, test);
            return "";
        } catch (InvalidInputException e) {
            return " " + e.problems().get(0).cause();
        }
    }
}
