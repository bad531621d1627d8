package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.internal.Words;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Front;
import dev.wearpath.planning.Plan;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The section on the best next test, beside the user's own. */
public final class PlanReport {
    /** A gain this near 1 is not worth changing a test for. */
    private static final double SAME = 0.01;

    private static final String TITLE = "The best next test";

    /**
     * What stands beside the plan.
     *
     * @param tables the result's, of which those with a title are shown
     * @param warnings reasons not to run the plan as it stands
     * @param chances the assurance, in words
     * @param extended whether data in hand count, so that the gain is no ratio of units
     */
    public record Extras(
            List<Table> tables,
            List<String> warnings,
            Optional<String> chances,
            Optional<Front> front,
            boolean extended) {}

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
    public static Section section(
            Parameters parameters, Plan plan, @Nullable TestPlan baseline, Extras extras, Units units) {
        PlanReport report = new PlanReport(parameters, plan, baseline, units);
        return new Section(TITLE, List.of(report.answer(extras)), report.blocks(extras));
    }

    /** A lower bound as a percentage, rounded down so that it stays one. */
    public static String atLeast(double share) {
        return Numbers.percent(Math.floor(share * 1000) / 1000, 1);
    }

    private Answer answer(Extras extras) {
        List<String> groups = new ArrayList<>();
        for (TestGroup group : plan.test().groups()) {
            String count = groups.isEmpty() ? Phrases.count(group.units(), "unit") : Numbers.count(group.units());
            groups.add(count + " at " + units.loading(group.loading()));
        }
        double end = plan.test().groups().stream()
                .mapToDouble(group -> group.inspections().end())
                .max()
                .orElseThrow();
        String headline = "Run " + Phrases.list(groups) + " for " + units.duration(Phrases.setting(end))
                + (plan.cost().isPresent()
                        ? ", at a cost of " + Words.number(plan.cost().getAsDouble(), 10)
                        : "");
        boolean worse = plan.gain().orElse(1) < 1 - SAME;
        List<String> detail = new ArrayList<>(List.of((precision() + " " + gain(extras.extended())).strip()));
        extras.chances().ifPresent(detail::add);
        if (!extras.warnings().isEmpty()) {
            detail.add("Before you run it, read the warning under “" + TITLE + "”.");
        }
        return new Answer(
                "Best next test",
                headline,
                String.join(" ", detail),
                worse || !extras.warnings().isEmpty());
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

    private String gain(boolean extended) {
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
        if (extended) {
            return "With the data in hand, your test is " + Numbers.percent(1 / gain, 1) + " as efficient.";
        }
        return gain <= 1 + SAME
                ? "Your test is already as good."
                : "To match it, your test would need " + Phrases.rough(gain) + " times its "
                        + Phrases.count(baseline.units(), "unit") + ".";
    }

    private List<Block> blocks(Extras extras) {
        List<Block> blocks = new ArrayList<>();
        if (!extras.warnings().isEmpty()) {
            blocks.add(new Block.Warning(String.join(" ", extras.warnings())));
        }
        blocks.add(new Block.Paragraph("The search chose the test, within the study's limits, to minimize "
                + criterion() + ". The plan is best if the model and its parameters are right, and its precision is"
                + " a large-sample figure."));
        List<Chart> charts = new ArrayList<>();
        List<Stress> stresses = parameters.model().stresses();
        boolean stepped = !plan.test().groups().get(0).loading().isConstant();
        stresses.forEach(
                stress -> charts.add(stepped ? PlanCharts.steps(plan.test(), stress, units) : allocation(stress)));
        String caption = charts.isEmpty() || stepped ? "" : "Each bar counts the units held at one level. ";
        Target target = plan.minimized().target().orElse(null);
        if (target != null) {
            charts.add(intervals(target));
            caption += "The intervals are those to expect from each test, if its estimate lands on the"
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
        extras.tables().stream()
                .filter(table -> !table.title().isEmpty() && !table.rows().isEmpty())
                .forEach(table -> blocks.add(block(table.shown())));
        extras.front()
                .filter(front -> !front.points().isEmpty())
                .ifPresent(front -> blocks.add(PlanCharts.front(front, plan)));
        plan.certificate()
                .filter(certificate -> !stresses.isEmpty())
                .ifPresent(certificate -> blocks.add(PlanCharts.sensitivity(certificate, stresses, units)));
        return blocks;
    }

    private static Block block(Table table) {
        return new Block.Table(
                table.title(),
                IntStream.range(0, table.columns().size())
                        .mapToObj(j -> new Column(table.columns().get(j).heading(), table.isNumeric(j)))
                        .toList(),
                table.rows().stream()
                        .map(row -> row.stream().map(Cell::text).toList())
                        .toList());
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
