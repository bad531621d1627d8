package dev.wearpath.planning;

import dev.wearpath.internal.Words;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The best test that a {@link Planner} found, and how good it is. Immutable. */
public final class Plan {
    static final double Z_95 = 1.959963984540054;

    private final PlanningProblem problem;
    private final Optional<Certificate> certificate;
    private final Criterion minimized;
    private final TestPlan test;
    private final double criterion;
    private final Optional<Baseline> baseline;
    private final List<String> notes;

    record Baseline(double criterion, double gain) {}

    Plan(
            PlanningProblem problem,
            TestPlan test,
            double criterion,
            Optional<Baseline> baseline,
            Optional<Certificate> certificate,
            List<String> notes) {
        this.problem = problem;
        this.certificate = certificate;
        this.minimized = problem.criterion;
        this.test = test;
        this.criterion = criterion;
        this.baseline = baseline;
        this.notes = List.copyOf(notes);
    }

    PlanningProblem problem() {
        return problem;
    }

    /** What the test costs at the budget's prices; empty without a budget. */
    public OptionalDouble cost() {
        Budget budget = problem.given.budget;
        return budget == null ? OptionalDouble.empty() : OptionalDouble.of(budget.cost(test));
    }

    /**
     * A lower bound on this plan's efficiency against all plans with the same units and inspections over the same range;
     * empty, with a note, where the equivalence theorem does not apply.
     */
    public OptionalDouble efficiencyBound() {
        return certificate.stream().mapToDouble(Certificate::efficiencyBound).findAny();
    }

    /** The proof of {@link #efficiencyBound()}, with the sensitivity function; empty when that is. */
    public Optional<Certificate> certificate() {
        return certificate;
    }

    /** What was minimized. */
    public Criterion minimized() {
        return minimized;
    }

    /** The test: groups at constant stress, rising by the model's first stress, then by its second, and so on. */
    public TestPlan test() {
        return test;
    }

    /** The number of units in all. */
    public int units() {
        return Math.toIntExact(test.units());
    }

    /** The value of {@link #minimized()} for this test; smaller is better. */
    public double criterion() {
        return criterion;
    }

    /** The same for the baseline; empty without one, or if it cannot estimate the model. */
    public OptionalDouble baselineCriterion() {
        return baseline.stream().mapToDouble(Baseline::criterion).findAny();
    }

    /**
     * How many times its own units the baseline would need to match this plan: above 1 if the plan is better. It is
     * the ratio of the criteria; for D, the p-th root of the ratio of the determinants, with p parameters. Empty when
     * {@link #baselineCriterion()} is.
     */
    public OptionalDouble gain() {
        return baseline.stream().mapToDouble(Baseline::gain).findAny();
    }

    /**
     * exp(1.96 √criterion): the target's 95% Wald interval will run from about the estimate over this factor to the
     * estimate times it. For R(t) and F(t) the factor applies to the odds. Empty for D and A.
     */
    public OptionalDouble intervalFactor() {
        return factor(criterion);
    }

    /** The same for the baseline; empty also when {@link #baselineCriterion()} is. */
    public OptionalDouble baselineIntervalFactor() {
        return baseline.isPresent() ? factor(baseline.get().criterion()) : OptionalDouble.empty();
    }

    /** What the reader should know, as sentences. */
    public List<String> notes() {
        return notes;
    }

    private OptionalDouble factor(double variance) {
        return minimized.target().isPresent()
                ? OptionalDouble.of(Math.exp(Z_95 * Math.sqrt(variance)))
                : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return test.groups().stream()
                        .map(group -> group.units() + " at " + group.loading().levelsAt(0))
                        .collect(Collectors.joining("; "))
                + " (" + minimized + " criterion " + Words.number(criterion, 6) + ")";
    }
}
