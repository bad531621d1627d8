package dev.wearpath.planning;


import dev.wearpath.ComputationException;
import dev.wearpath.internal.Words;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One search from end to end: check, evolve, polish, prove, compare with the baseline. */
final class PlanSearch {
    /** A variance that is this many times larger for not knowing the other parameters is worth a note. */
    private static final double BARELY_ESTIMATED = 1e6;

    private PlanSearch() {}

    static Plan run(Criterion criterion, Constraints given, Parameters parameters, long seed) {
        PlanningProblem problem = new PlanningProblem(criterion, given, parameters, seed);
        if (given.stepLoading) {
            List<String> notes = new ArrayList<>(problem.objective.notes());
            return finish(problem, StepSearch.best(problem, notes), notes);
        }
        Constraints.Checked constraints = problem.checked;
        Schedule inspections = constraints.inspections();
        Objective objective = problem.objective;
        Region region = new Region(
                constraints.axes(), stresses -> objective.informationOf(Loading.constant(stresses), inspections));
        DesignSpace space = new DesignSpace(region, constraints.limits(), objective);

        Design best = new Feasibility(space, constraints, parameters).firstDesign();
        if (!Double.isFinite(best.score)) {
            throw new ComputationException(
                    "no variance",
                    criterion + " does not change with the parameters at these values, so no test is better than"
                            + " another. Minimize another target.");
        }
        List<String> notes = new ArrayList<>(objective.notes());
        if (region.stresses() == 0) {
            notes.add("The model has no stress, so there are no levels to choose: all units run alike.");
        } else {
            List<Design> starts = new ArrayList<>(GeneticSearch.starts(space, seed));
            starts.add(best);
            BranchAndBound.Outcome outcome = BranchAndBound.from(space, Polish.best(space, starts));
            best = outcome.best();
            if (!outcome.proven() && constraints.axes().stream().noneMatch(Axis::isContinuous)) {
                notes.add(
                        "There are too many plans to rule out all others, so this is the best that the search found.");
            }
        }

        List<TestGroup> groups = new ArrayList<>();
        for (int i = 0; i < best.size(); i++) {
            groups.add(TestGroup.of(best.units[i], best.levels[i].stresses, inspections));
        }
        return finish(problem, new TestPlan(groups), notes);
    }

    private static Plan finish(PlanningProblem problem, TestPlan test, List<String> notes) {
        Objective objective = problem.objective;
        Constraints given = problem.given;
        noteUnreachedMaxima(problem.checked.axes(), notes);
        List<String> weak = objective.inflated(objective.informationOf(test), BARELY_ESTIMATED);
        if (!weak.isEmpty()) {
            notes.add("This plan can barely tell apart " + String.join(", ", weak)
                    + ", so its large-sample variance may mislead. Validate it before you run it.");
        }
        Optional<Plan.Baseline> baseline = given.baseline == null
                ? Optional.empty()
                : compare(given.baseline, test, problem.score(test), objective, problem.parameters, notes);
        return new Plan(problem, test, problem.criterionOf(test), baseline, Proof.of(problem, test, notes), notes);
    }

    private static void noteUnreachedMaxima(List<Axis> axes, List<String> notes) {
        for (Axis axis : axes) {
            double highest = axis.level(axis.last());
            if (axis.range().max() - highest > 1e-6 * axis.range().step().orElse(Double.POSITIVE_INFINITY)) {
                notes.add("The steps of " + axis.stress().name() + " end at " + Words.number(highest)
                        + ", short of its max of " + Words.number(axis.range().max()) + ".");
            }
        }
    }

    private static Optional<Plan.Baseline> compare(
            TestPlan baseline,
            TestPlan planned,
            double score,
            Objective objective,
            Parameters parameters,
            List<String> notes) {
        String fault = Feasibility.whyNot(parameters, baseline);
        double baselineScore =
                fault.isEmpty() ? objective.score(objective.informationOf(baseline)) : Double.POSITIVE_INFINITY;
        if (!Double.isFinite(baselineScore)) {
            notes.add("The given test cannot estimate the model, so the plan is not compared with it." + fault);
            return Optional.empty();
        }
        if (baseline.units() != planned.units()) {
            notes.add("The given test has " + baseline.units() + " units and the plan " + planned.units()
                    + ", so the gain is not from the levels alone.");
        }
        if (baseline.groups().stream()
                .anyMatch(group ->
                        !group.inspections().equals(planned.groups().get(0).inspections()))) {
            notes.add("The given test is read at other times than the plan, so the gain is not from the levels alone.");
        }
        if (baselineScore < score - 100 * Design.TIE) {
            notes.add("The given test is better than the best plan found within the constraints. Loosen them to let"
                    + " the plan match it.");
        }
        return Optional.of(new Plan.Baseline(objective.criterion(baselineScore), Math.exp(baselineScore - score)));
    }
}
