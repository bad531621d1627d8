package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Plan;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The section on the best next test, beside the user's own. */
public final class PlanReport {
    /** A gain this near 1 is not worth changing a test for. */
    private static final double SAME = 0.01;

    private record Candidate(Design design, TestPlan test, OptionalDouble criterion, OptionalDouble factor) {}

    private final Parameters parameters;
    private final Plan plan;
    private final @Nullable TestPlan baseline;
    private final Units units;
    private final List<Candidate> candidates = new ArrayList<>();

    private PlanReport(Parameters parameters, Plan plan, @Nullable TestPlan baseline, Units units) {
        this.parameters = parameters;
        this.plan = plan;
        this.baseline = baseline;
        this.units = units;
        if (baseline != null) {
            candidates.add(
                    new Candidate(Design.GIVEN, baseline, plan.baselineCriterion(), plan.baselineIntervalFactor()));
        }
        candidates.add(
                new Candidate(Design.PLANNED, plan.test(), OptionalDouble.of(plan.criterion()), plan.intervalFactor()));
    }

    /**
     * The plan, where it puts the units, and what it gains.
     *
     * @param parameters those for which it was found
     * @param baseline the user's test, if the planner was given one
     */
    public static Section section(Parameters parameters, Plan plan, @Nullable TestPlan baseline, Units units) {
        PlanReport report = new PlanReport(parameters, plan, baseline, units);
        return new Section("The best next test", List.of(report.answer()), report.blocks());
    }

    private Answer answer() {
        List<String> groups = new ArrayList<>();
        for (TestGroup group : plan.test().groups()) {
            String count = groups.isEmpty() ? Phrases.count(group.units(), "unit") : Numbers.count(group.units());
            groups.add(count + " at " + units.loading(group.loading()));
        }
        double end = plan.test().groups().stream()
                .mapToDouble(group -> group.inspections().end())
                .max()
                .orElseThrow();
        String headline = "Run " + Phrases.list(groups) + " for " + units.duration(Phrases.setting(end));
        boolean worse = plan.gain().orElse(1) < 1 - SAME;
        return new Answer("Best next test", headline, (precision() + " " + gain()).strip(), worse);
    }

    private String precision() {
        Target target = plan.minimized().target().orElse(null);
        if (target == null) {
            return "Within the study's limits, it best determines the parameters as a whole.";
        }
        OptionalDouble yours = plan.baselineIntervalFactor();
        return "It should pin down " + (Targets.isProbability(target) ? "the odds of " : "") + target.name()
                + " to within a factor of "
                + Phrases.rough(plan.intervalFactor().orElseThrow())
                + (yours.isPresent() ? ", against " + Phrases.rough(yours.getAsDouble()) + " for your test." : ".");
    }

    private String gain() {
        if (baseline == null) {
            return "";
        }
        if (plan.gain().isEmpty()) {
            return "Your test cannot estimate the model.";
        }
        double gain = plan.gain().getAsDouble();
        if (gain < 1 - SAME) {
            return "Your test is better than any that was found within the plan's limits.";
        }
        return gain <= 1 + SAME
                ? "Your test is already as good."
                : "To match it, your test would need " + Phrases.rough(gain) + " times its "
                        + Phrases.count(baseline.units(), "unit") + ".";
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("The search chose the stress levels and the units at each to minimize "
                + criterion() + ". The plan is best if the model and its parameters are right, and its precision is"
                + " a large-sample figure."));
        List<Chart> charts = new ArrayList<>();
        parameters.model().stresses().forEach(stress -> charts.add(allocation(stress)));
        String caption = charts.isEmpty() ? "" : "Each bar counts the units held at one level. ";
        Target target = plan.minimized().target().orElse(null);
        if (target != null) {
            charts.add(intervals(target));
            caption += "The intervals are those to expect from each test alone, if its estimate lands on the"
                    + " value that the plan assumes.";
        }
        if (!charts.isEmpty()) {
            blocks.add(new Block.Charts(charts, caption.strip()));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Candidate candidate : candidates) {
            blocks.add(TestTable.of(candidate.design().label, candidate.test(), units));
            rows.add(List.of(
                    candidate.design().label,
                    Numbers.count(candidate.test().units()),
                    cell(candidate.criterion()),
                    cell(candidate.factor())));
        }
        blocks.add(new Block.Table(
                "Precision (smaller is better)",
                List.of(
                        Column.text("Test"),
                        Column.number("Units"),
                        Column.number("Criterion (" + plan.minimized().name() + ")"),
                        Column.number("Factor of the 95% interval")),
                rows));
        return blocks;
    }

    private String criterion() {
        return plan.minimized()
                .target()
                .map(target -> "the variance of the " + (Targets.isProbability(target) ? "log odds of " : "log of ")
                        + target.name())
                .orElse(
                        plan.minimized().equals(Criterion.D)
                                ? "the size of the parameters' joint confidence region (D)"
                                : "the sum of the parameters' variances (A)");
    }

    private Chart allocation(Stress stress) {
        List<TreeMap<Double, Integer>> counts = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        range.accept(stress.use());
        for (Candidate candidate : candidates) {
            TreeMap<Double, Integer> atLevel = candidate.test().groups().stream()
                    .filter(group -> group.loading().isConstant())
                    .collect(Collectors.toMap(
                            group -> group.loading().levelsAt(0).level(stress.name()),
                            TestGroup::units,
                            Integer::sum,
                            TreeMap::new));
            atLevel.keySet().forEach(range::accept);
            counts.add(atLevel);
        }
        double width = range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / 30 : 1;
        List<Mark> marks = new ArrayList<>(List.of(Mark.ruleAtX("normal use", stress.use())));
        for (int i = 0; i < candidates.size(); i++) {
            double shift = (i - (candidates.size() - 1) / 2.0) * width;
            List<Point> tops = counts.get(i).entrySet().stream()
                    .map(level -> new Point(level.getKey() + shift, level.getValue()))
                    .toList();
            Design design = candidates.get(i).design();
            marks.add(Mark.bars(design.label, design.ink, tops, width));
        }
        return new Chart("Where the units go", Axis.linear(units.stress(stress.name())), Axis.count("Units"), marks);
    }

    private Chart intervals(Target target) {
        double value = Life.atUse(parameters).value(target);
        List<String> names = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (Candidate candidate : candidates) {
            candidate.factor().ifPresent(factor -> {
                Ink ink = candidate.design().ink;
                int row = names.size();
                marks.add(Mark.errorBars(
                        "",
                        ink,
                        List.of(new Point(scaled(target, value, 1 / factor), row)),
                        List.of(new Point(scaled(target, value, factor), row))));
                marks.add(Mark.points("", ink, List.of(new Point(value, row))));
                names.add(candidate.design().label);
            });
        }
        return new Chart(
                "The 95% interval to expect", Axis.linear(units.of(target)), Axis.categories("", names), marks);
    }

    /** A value times a factor; for a probability, the factor applies to the odds. */
    private static double scaled(Target target, double value, double factor) {
        return Targets.isProbability(target) ? value * factor / (1 - value + value * factor) : value * factor;
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Numbers.of(value.getAsDouble()) : Phrases.NONE;
    }
}
