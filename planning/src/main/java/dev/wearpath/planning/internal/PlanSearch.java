package dev.wearpath.planning.internal;

import dev.wearpath.Words;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Certificate;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Over;
import dev.wearpath.planning.internal.constant.LevelSearch;
import dev.wearpath.planning.internal.constant.Sizing;
import dev.wearpath.planning.internal.problem.Axis;
import dev.wearpath.planning.internal.problem.Constraints;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.problem.Work;
import dev.wearpath.planning.internal.proof.Proof;
import dev.wearpath.planning.internal.steps.StepSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One search from end to end: check, evolve, polish, prove, compare with the baseline. */
public final class PlanSearch {
    /** A variance that is this many times larger for not knowing the other parameters is worth a note. */
    private static final double BARELY_ESTIMATED = 1e6;

    private PlanSearch() {}

    public static Solution run(Criterion criterion, Constraints given, Parameters parameters, long seed, Work work) {
        PlanningProblem problem = new PlanningProblem(criterion, given, parameters, seed, work);
        List<String> notes = new ArrayList<>(problem.notes());
        if (given.over == Over.WORST && problem.scenarios.size() > 1) {
            problem = problem.worst(references(problem, notes));
        }
        TestPlan test = best(problem, notes);
        return finish(problem.sized((int) test.units(), test.groups().get(0).inspections()), test, notes);
    }

    /** Each scenario's own best score; zeros for a precision, which every scenario must then reach. */
    private static double[] references(PlanningProblem problem, List<String> notes) {
        double[] references = new double[problem.scenarios.size()];
        for (int s = 0; s < references.length && problem.given.precision == null; s++) {
            PlanningProblem alone = problem.only(s);
            references[s] = alone.score(best(alone, notes));
        }
        return references;
    }

    private static TestPlan best(PlanningProblem problem, List<String> notes) {
        if (problem.given.stepLoading) {
            return StepSearch.best(problem, notes);
        }
        Sizing.Found found = Sizing.best(problem, schedule -> new LevelSearch(problem, schedule));
        List<Axis> axes = problem.checked.axes();
        if (axes.isEmpty()) {
            notes.add("The model has no stress, so there are no levels to choose: all units run alike.");
        } else if (problem.isSimulated()) {
            notes.add("As the information is simulated, levels are kept a tenth of their range apart.");
        }
        if (!found.proven() && !problem.work.wasCut() && axes.stream().noneMatch(Axis::isContinuous)) {
            notes.add("There are too many plans to rule out all others, so this is the best that the search found.");
        }
        return found.test();
    }

    private static Solution finish(PlanningProblem problem, TestPlan test, List<String> notes) {
        noteUnreachedMaxima(problem.checked.axes(), notes);
        double[] information = problem.informationOf(test);
        double score = problem.objective.score(information);
        if (problem.objective.isWorst() && problem.given.precision == null) {
            notes.add(
                    "In every scenario this plan is at least " + Words.number(Math.floor(1000 * Math.exp(-score)) / 10)
                            + "% as efficient as that scenario's own best plan. The criterion is the largest of theirs.");
        }
        Double precision = problem.given.precision;
        if (precision != null
                && Objective.Z_95 * Math.exp(problem.objective.score(problem.inHand) / 2) <= Math.log(precision)) {
            notes.add("The data in hand already reach this precision, so this is only the smallest test allowed.");
        }
        List<String> weak = problem.objective.inflated(information, BARELY_ESTIMATED);
        if (!weak.isEmpty()) {
            notes.add("This plan can barely tell apart " + String.join(", ", weak)
                    + ", so its large-sample variance may mislead. Validate it before you run it.");
        }
        Optional<Solution.Baseline> baseline = problem.given.baseline == null
                ? Optional.empty()
                : compare(problem.given.baseline, test, score, problem, notes);
        Optional<Certificate> certificate = Proof.of(problem, test, notes);
        problem.work.finish(notes);
        return new Solution(
                problem,
                test,
                problem.objective.criterionOf(information),
                baseline,
                certificate,
                notes.stream().distinct().toList());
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

    private static Optional<Solution.Baseline> compare(
            TestPlan baseline, TestPlan planned, double score, PlanningProblem problem, List<String> notes) {
        String fault = problem.given.data == null ? PlanningProblem.whyNot(problem.scenarios.get(0), baseline) : "";
        double[] information = problem.informationOf(baseline);
        double baselineScore = fault.isEmpty() ? problem.objective.score(information) : Double.POSITIVE_INFINITY;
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
        if (baselineScore < score - 100 * Objective.TIE) {
            notes.add("The given test is better than the best plan found within the constraints. Loosen them to let"
                    + " the plan match it.");
        }
        return Optional.of(
                new Solution.Baseline(problem.objective.criterionOf(information), Math.exp(baselineScore - score)));
    }
}
