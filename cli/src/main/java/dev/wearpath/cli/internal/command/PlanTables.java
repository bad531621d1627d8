package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.life.Target;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lays out a plan. */
final class PlanTables {
    /** A gain nearer to 1 than this would print as 1.00. */
    private static final double NO_GAIN = 0.005;

    private PlanTables() {}

    static Result of(Study study, Plan plan) {
        String criterion = meaning(plan.minimized());
        return new Result(
                "plan",
                "Plan",
                List.of(answer(new Labels(study), plan)),
                List.of(groups(study, plan)),
                List.of(
                        new Result.Value(
                                Column.data("minimize"),
                                Cell.of(plan.minimized().name())),
                        new Result.Value(Column.data("units"), Cell.count(plan.units())),
                        new Result.Value(
                                Column.of("criterion", criterion + ", planned"), Cell.number(plan.criterion())),
                        new Result.Value(
                                Column.of("baseline_criterion", criterion + ", given"),
                                Cell.number(plan.baselineCriterion())),
                        new Result.Value(Column.data("gain"), Cell.number(plan.gain()))),
                List.of(),
                plan.notes());
    }

    private static String answer(Labels labels, Plan plan) {
        String groups = plan.test().groups().stream()
                .map(group -> Labels.counted(group.units(), "unit")
                        + (labels.study().model().stresses().isEmpty()
                                ? ""
                                : " at " + labels.levels(group.loading().levelsAt(0))))
                .collect(Collectors.joining("\n  "));
        String goal = plan.minimized().target().isPresent()
                ? plan.minimized().name()
                : "the parameters (" + plan.minimized().name() + "-optimal)";
        String answer = "The best test for " + goal + ":\n  " + groups;
        if (plan.gain().isEmpty()) {
            return answer;
        }
        double gain = plan.gain().getAsDouble();
        if (Math.abs(gain - 1) < NO_GAIN) {
            return answer + "\nThe given test is as good.";
        }
        return answer
                + (gain > 1
                        ? "\nThe given test would need " + Numbers.fixed(gain, 2) + " times its units to match it."
                        : "\nThe given test, which is outside the plan's limits, is " + Numbers.fixed(1 / gain, 2)
                                + " times as efficient.");
    }

    private static Table groups(Study study, Plan plan) {
        List<String> stresses =
                study.model().stresses().stream().map(Stress::name).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of("units", "Units")));
        stresses.forEach(stress -> columns.add(new Column(stress, stress, study.stressUnit(stress))));
        List<List<Cell>> rows = new ArrayList<>();
        for (TestGroup group : plan.test().groups()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.count(group.units())));
            stresses.forEach(
                    stress -> row.add(Cell.exact(group.loading().levelsAt(0).level(stress))));
            rows.add(row);
        }
        Schedule inspections = plan.test().groups().get(0).inspections();
        String title = "Each unit is read at time 0 and at " + Labels.counted(inspections.size() - 1, "inspection")
                + " until " + Labels.time(study, inspections.end());
        return new Table("groups", title, columns, rows);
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
