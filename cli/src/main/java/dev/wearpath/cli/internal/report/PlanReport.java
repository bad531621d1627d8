package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Loading;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
        candidates.add(
                new Candidate(Design.PLANNED, plan.test(), OptionalDouble.of(plan.criterion()), plan.intervalFactor()));
        if (baseline != null) {
            candidates.add(
                    new Candidate(Design.GIVEN, baseline, plan.baselineCriterion(), plan.baselineIntervalFactor()));
        }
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
        return new Section(Topic.PLAN, TITLE, List.of(report.answer(extras)), report.blocks(extras));
    }

    /** A lower bound as a percentage, rounded down so that it stays one. */
    public static String atLeast(double share) {
        return Numbers.percent(Math.floor(share * 1000) / 1000, 1);
    }

    private Answer answer(Extras extras) {
        List<TestGroup> groups = plan.test().groups();
        Loading first = groups.get(0).loading();
        String time = units.duration(groups.stream()
                .mapToDouble(group -> group.inspections().end())
                .max()
                .orElseThrow());
        String all = "Run " + Words.counted(plan.test().units(), "unit") + " for " + time;
        List<String> detail = new ArrayList<>();
        String headline;
        if (!first.isConstant() && groups.size() == 1) {
            headline = all + ", from " + units.loading(first);
        } else if (parameters.model().stresses().size() > 1 && groups.size() > 1) {
            headline = all + ", in " + groups.size() + " groups";
            detail.add("Hold " + String.join("; ", allocation()) + ".");
        } else {
            headline = "Run " + Phrases.list(allocation()) + " for " + time;
        }
        if (plan.cost().isPresent()) {
            headline += ", at a cost of " + Phrases.amount(plan.cost().getAsDouble());
        }
        boolean worse = plan.gain().orElse(1) < 1 - SAME;
        detail.add((precision() + " " + gain(extras.extended())).strip());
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

    private List<String> allocation() {
        List<String> groups = new ArrayList<>();
        for (TestGroup group : plan.test().groups()) {
            String count = groups.isEmpty() ? Words.counted(group.units(), "unit") : Words.count(group.units());
            groups.add(count + " at " + units.loading(group.loading()));
        }
        return groups;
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
                        + Words.counted(baseline.units(), "unit") + ".";
    }

    private List<Block> blocks(Extras extras) {
        List<Block> blocks = new ArrayList<>();
        if (!extras.warnings().isEmpty()) {
            blocks.add(new Block.Warning(String.join(" ", extras.warnings())));
        }
        blocks.add(new Block.Paragraph(
                "The search chose the test, within the study's limits, to minimize its criterion, " + criterion()
                        + ". The plan is best if the model and its parameters are right, and its precision is"
                        + " a large-sample figure."
                        + (plan.minimized().target().isPresent()
                                ? " An interval of factor 2 runs from half the estimate to twice it."
                                : "")));
        List<Chart> charts = new ArrayList<>();
        List<Stress> stresses = parameters.model().stresses();
        boolean stepped = !plan.test().groups().get(0).loading().isConstant();
        stresses.forEach(
                stress -> charts.add(stepped ? PlanCharts.steps(plan.test(), stress, units) : allocationChart(stress)));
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
                    Words.count(candidate.test().units()),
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
                .filter(table -> !table.title().isEmpty())
                .forEach(table -> blocks.add(Block.Table.of(table)));
        extras.front()
                .filter(front -> !front.points().isEmpty())
                .ifPresent(front -> blocks.add(PlanCharts.front(front, plan)));
        plan.certificate()
                .filter(certificate -> !stresses.isEmpty())
                .ifPresent(certificate -> blocks.add(PlanCharts.sensitivity(certificate, stresses, units)));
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

    private Chart allocationChart(Stress stress) {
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
            // A bar stands on its level, and steps aside only for one of the other test.
            Set<Double> others = counts.size() > 1 ? counts.get(1 - i).keySet() : Set.of();
            double tie = i == 0 ? -1 : 1;
            List<Point> tops = new ArrayList<>();
            counts.get(i).forEach((level, count) -> {
                double place = others.stream()
                        .filter(other -> Math.abs(other - level) < width)
                        .findFirst()
                        .map(other ->
                                (level + other + width * (level.equals(other) ? tie : Math.signum(level - other))) / 2)
                        .orElse(level);
                tops.add(new Point(place, count));
            });
            Design design = candidates.get(i).design();
            marks.add(Mark.bars(design.label, design.ink, tops, width));
        }
        return new Chart(
                "Units by " + stress.name(), Axis.linear(units.stress(stress.name())), Axis.count("Units"), marks);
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
