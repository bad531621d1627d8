package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.PlanReport;
import dev.wearpath.life.Target;
import dev.wearpath.planning.Budget;
import dev.wearpath.planning.Certificate;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Plan;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lays out a plan. */
final class PlanTables {
    /** A gain nearer to 1 than this would print as 1.00. */
    private static final double NO_GAIN = 0.005;

    private PlanTables() {}

    static Result of(Study study, Plan plan, PlanExtras extras) {
        List<String> answer = new ArrayList<>(List.of(answer(study, plan)));
        extras.chances(study).ifPresent(answer::add);
        if (!extras.warnings().isEmpty()) {
            answer.add("Warning: " + String.join(" ", extras.warnings()));
        }
        List<Table> tables = new ArrayList<>(sheet(study, plan));
        tables.addAll(extras.tables(study));
        plan.certificate().ifPresent(certificate -> tables.add(sensitivity(study, plan, certificate)));
        List<String> notes = new ArrayList<>(plan.notes());
        notes.addAll(extras.notes());
        return new Result("plan", "Plan", answer, tables, values(plan, extras), List.of(), notes);
    }

    /** The tables that a lab needs. */
    static List<Table> sheet(Study study, Plan plan) {
        PlanSheet sheet = new PlanSheet(study, plan.test());
        List<Table> tables = new ArrayList<>(List.of(sheet.groups()));
        if (study.plan().orElseThrow().stepLoading()) {
            tables.add(sheet.steps());
        }
        tables.add(sheet.inspections());
        budget(study).ifPresent(budget -> tables.add(sheet.costs(budget)));
        return tables;
    }

    private static List<Result.Value> values(Plan plan, PlanExtras extras) {
        String criterion = meaning(plan.minimized());
        OptionalDouble bound = plan.efficiencyBound();
        return List.of(
                new Result.Value(
                        Column.data("minimize"), Cell.of(plan.minimized().name())),
                new Result.Value(Column.data("units"), Cell.count(plan.units())),
                new Result.Value(Column.of("criterion", criterion + ", planned"), Cell.number(plan.criterion())),
                new Result.Value(
                        Column.of("baseline_criterion", criterion + ", given"), Cell.number(plan.baselineCriterion())),
                new Result.Value(Column.data("gain"), Cell.number(plan.gain())),
                new Result.Value(
                        Column.of("interval_factor", "Factor of the 95% interval"), Cell.number(plan.intervalFactor())),
                new Result.Value(
                        Column.of("efficiency_bound", "Efficiency, proved to be at least"),
                        bound.isPresent() ? new Cell.Real(bound.getAsDouble(), PlanReport::atLeast) : Cell.MISSING),
                new Result.Value(
                        Column.data("cost"),
                        plan.cost().isPresent() ? PlanSheet.money(plan.cost().getAsDouble()) : Cell.MISSING),
                new Result.Value(
                        Column.data("fragile"),
                        new Cell.Flag(!extras.alternatives().fragility().isEmpty())));
    }

    private static Table sensitivity(Study study, Plan plan, Certificate certificate) {
        PlanSheet sheet = new PlanSheet(study, plan.test());
        return new Table(
                "sensitivity",
                "",
                sheet.columns(Column.data("sensitivity")),
                certificate.sensitivity().stream()
                        .map(point -> Stream.concat(
                                        Stream.of(Cell.number(point.value())), sheet.levels(point.levels()).stream())
                                .toList())
                        .toList());
    }

    private static Optional<Budget> budget(Study study) {
        return study.plan().flatMap(section -> section.budget());
    }

    private static String answer(Study study, Plan plan) {
        String goal = plan.minimized().target().isPresent()
                ? plan.minimized().name()
                : "the parameters (" + plan.minimized().name() + "-optimal)";
        String answer = "The best test for " + goal + ":\n  "
                + String.join("\n  ", new PlanSheet(study, plan.test()).lines())
                + budget(study)
                        .map(budget -> "\nIt costs "
                                + PlanSheet.money(plan.cost().orElseThrow()).text() + " of the budget's "
                                + PlanSheet.money(budget.total()).text() + ".")
                        .orElse("");
        if (plan.gain().isEmpty()) {
            return answer;
        }
        double gain = plan.gain().getAsDouble();
        if (Math.abs(gain - 1) < NO_GAIN) {
            return answer + "\nThe given test is as good.";
        }
        // Data in hand don't multiply with the units, so the gain is then no ratio of units.
        if (study.plan().orElseThrow().extend()) {
            return answer + "\nWith the data in hand, the given test is " + Numbers.percent(1 / gain, 1)
                    + " as efficient.";
        }
        return answer
                + (gain > 1
                        ? "\nThe given test would need " + Numbers.fixed(gain, 2) + " times its units to match it."
                        : "\nThe given test, which is outside the plan's limits, is " + Numbers.fixed(1 / gain, 2)
                                + " times as efficient.");
    }

    private static String meaning(Criterion criterion) {
        return criterion
                .target()
                .map(target -> "Variance of " + scale(target) + " " + target.name())
                .orElse(criterion.name() + " criterion");
    }

    private static String scale(Target target) {
        return switch (target.kind()) {
            case RELIABILITY, UNRELIABILITY -> "logit";
            case DENSITY, QUANTILE, MEAN -> "ln";
        };
    }
}
