package dev.wearpath.planning.internal.steps;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;
import dev.wearpath.planning.internal.problem.Constraints;
import dev.wearpath.planning.internal.problem.Costs;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.problem.Region;
import dev.wearpath.planning.internal.steps.StepSpace.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The search under step loading: the best staircase in each frame that the settings allow, and the best of those. */
public final class StepSearch {

    private final PlanningProblem problem;
    private final Constraints given;
    private final Region region;

    private record Found(StepSpace space, Staircase stairs) {
        TestPlan test() {
            return space.test(stairs);
        }

        boolean feasible() {
            return stairs.excess() == 0;
        }
    }

    private StepSearch(PlanningProblem problem) {
        this.problem = problem;
        given = problem.given;
        // A level's information at constant stress says nothing of a staircase.
        region = new Region(problem.checked.axes(), stresses -> new double[0]);
    }

    /** The best test: one group, on rising steps. */
    public static TestPlan best(PlanningProblem problem, List<String> notes) {
        List<Frame> frames = StepRules.frames(problem);
        StepSearch search = new StepSearch(problem);
        Double precision = problem.given.precision;
        Found found = precision == null ? search.best(frames) : search.cheapest(frames, precision);
        if (!found.feasible()) {
            throw search.refuse(found);
        }
        if (problem.given.maxFailing != null) {
            notes.add(StepFailing.NOTE);
        }
        return found.test();
    }

    private Found best(List<Frame> frames) {

        Found best = null;
        for (Frame frame : frames) {
            StepSpace space = new StepSpace(problem, region, frame);
            List<Staircase> starts = StepEvolution.starts(space, problem.seed);
            Staircase stairs = problem.work.within(() -> StepPolish.best(space, starts), space::bestSoFar);
            space.forget();
            if (best == null || stairs.beats(best.stairs())) {
                best = new Found(space, stairs);
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The test that reaches a precision with the fewest units, or with a budget at the least cost. */
    private Found cheapest(List<Frame> frames, double precision) {
        double variance = Math.pow(Math.log(precision) / Objective.Z_95, 2);
        List<Found> all = new ArrayList<>();
        for (Frame frame : frames) {
            all.add(fewestUnits(frame, variance));
        }
        Budget budget = given.budget;
        Found best = all.stream()
                .filter(Found::feasible)
                .min(Comparator.<Found>comparingDouble(
                                found -> budget == null ? found.test().units() : budget.cost(found.test()))
                        .thenComparingDouble(found -> problem.criterionOf(found.test())))
                .orElseThrow(() -> refuse(
                        all.stream().min(Comparator.comparing(Found::stairs)).orElseThrow()));
        if (problem.criterionOf(best.test()) > variance) {
            throw new InvalidInputException(
                    "plan.precision",
                    "No step test of up to " + Limits.MAX_UNITS + " units is that precise.",
                    "Raise the factor, widen the range, or test for longer.");
        }
        if (budget != null && Costs.isOver(budget, budget.cost(best.test()))) {
            throw new InvalidInputException(
                    "plan.budget",
                    "The cheapest step test with that precision costs " + Words.number(budget.cost(best.test()))
                            + ", and the budget is " + Words.number(budget.total()) + ".",
                    "Raise the total, or the precision's factor.");
        }
        return best;
    }

    private Found fewestUnits(Frame frame, double variance) {
        Found found = best(List.of(frame));
        if (!found.feasible()) {
            return found;
        }
        found = sized(found, variance);
        // Only with data in hand do the best steps depend on the units.
        while (given.data != null && found.space().frame.units() > 1) {
            int units = found.space().frame.units();
            Found next = best(List.of(frame.withUnits(units - 1)));
            next = next.feasible() ? sized(next, variance) : found;
            if (next.space().frame.units() >= units) {
                Found same = best(List.of(frame.withUnits(units)));
                boolean better =
                        same.feasible() && problem.criterionOf(same.test()) < problem.criterionOf(found.test());
                return better ? same : found;
            }
            found = next;
        }
        return found;
    }

    /** The same steps with the fewest units that reach a variance, or with the most allowed. */
    private Found sized(Found found, double variance) {
        StepSpace space = found.space();
        double[] ofUnit =
                space.objective.informationOf(space.loading(found.stairs().treads()), space.frame.inspections());
        int tooFew = Math.max(1, given.minUnits) - 1;
        int enough = Limits.MAX_UNITS;
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) >>> 1;
            if (space.objective.criterionOf(space.information(ofUnit, middle)) <= variance) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        StepSpace resized = new StepSpace(problem, region, space.frame.withUnits(enough));
        return new Found(resized, resized.of(found.stairs().treads()));
    }

    private RuntimeException refuse(Found found) {
        Double cap = given.maxFailing;
        if (cap != null && found.stairs().estimates()) {
            return new InvalidInputException(
                    "plan.max_failing",
                    "The mildest step test found that estimates the model fails a share of "
                            + Words.number(cap + found.stairs().excess(), 3) + " of its units.",
                    "Raise max_failing, lower the range, or end the test sooner.");
        }
        if (Double.isFinite(problem.objective.volume(problem.informationOf(found.test())))
                && problem.score(found.test()) < 0) {
            return problem.noVariance();
        }
        return StepRules.cannotEstimate(problem, found.test());
    }
}
