package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.life.Target;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out Monte Carlo studies: one table of all designs for programs, and one for each design for people. */
final class ValidateTables {
    /** A measure's column, which is followed by that of its Monte Carlo standard error. */
    private record Measured(
            String key,
            String label,
            Function<Performance.Row, @Nullable Measure> of,
            Function<Measure, String> text) {}

    private static final List<Measured> MEASURES = List.of(
            new Measured("bias", "Bias", Performance.Row::bias, ValidateTables::withError),
            new Measured("empirical_se", "Actual SE", Performance.Row::empiricalSe, ValidateTables::brief),
            new Measured("model_se", "Model SE", Performance.Row::modelSe, ValidateTables::brief),
            new Measured("rmse", "RMSE", Performance.Row::rmse, ValidateTables::brief),
            new Measured("coverage", "Coverage", Performance.Row::coverage, ValidateTables::percent));

    private ValidateTables() {}

    static Result of(Study study, ValidateStep step) {
        Labels labels = new Labels(study, step.targets());
        List<Table> tables = new ArrayList<>();
        List<List<Cell>> all = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (ValidateStep.Checked checked : step.designs()) {
            Performance performance = checked.performance();
            List<List<Cell>> rows = performance.rows().stream()
                    .map(row -> row(labels, checked.design(), row))
                    .toList();
            all.addAll(rows);
            String title = "The " + checked.design() + " test, " + Labels.counted(performance.replicates(), "replicate")
                    + " (± is the Monte Carlo standard error)";
            tables.add(new Table("", title, columns(performance), rows));
            String prefix = step.designs().size() > 1 ? "In the " + checked.design() + " test: " : "";
            performance.notes().forEach(note -> notes.add(prefix + note));
        }
        Performance first = step.designs().get(0).performance();
        tables.add(new Table("performance", "", columns(first), all));
        return new Result(
                "validate",
                "Validation",
                List.of(answer(step, headline(study, step), first.level())),
                tables,
                List.of(new Result.Value(Column.data("level"), Cell.exact(first.level()))),
                List.of(),
                notes);
    }

    /** Of the quantities measured: the target that the plan serves, or else the first target, or else the first. */
    private static String headline(Study study, ValidateStep step) {
        List<String> measured = step.designs().get(0).performance().rows().stream()
                .map(Performance.Row::name)
                .toList();
        return study.plan()
                .flatMap(plan -> PlanSettings.criterion(plan.minimize()).target())
                .map(Target::name)
                .filter(measured::contains)
                .or(() -> step.targets().stream()
                        .map(Target::name)
                        .filter(measured::contains)
                        .findFirst())
                .orElse(measured.get(0));
    }

    private static String answer(ValidateStep step, String name, double level) {
        return step.designs().stream()
                .flatMap(checked -> checked.performance().rows().stream()
                        .filter(row -> row.name().equals(name))
                        .map(row -> coverage(checked, row)))
                .collect(Collectors.joining(
                        "\n  ",
                        "How often the " + Labels.level(level) + " interval for " + name + " holds the truth:\n  ",
                        ""));
    }

    private static String coverage(ValidateStep.Checked checked, Performance.Row row) {
        Measure coverage = row.coverage();
        String failed = row.failed() == 0 ? "" : "; " + Labels.counted(row.failed(), "fit") + " failed";
        String method =
                hasSeveralMethods(checked.performance()) ? " (" + row.estimator() + ", " + row.interval() + ")" : "";
        return (coverage == null ? "no interval in any" : percent(coverage) + " of " + Numbers.count(coverage.count()))
                + " simulated runs of the " + checked.design() + " test" + method + failed;
    }

    private static boolean hasSeveralMethods(Performance performance) {
        return performance.rows().stream()
                        .map(row -> List.of(row.estimator(), row.interval()))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Column> columns(Performance performance) {
        boolean several = hasSeveralMethods(performance);
        List<Column> columns = new ArrayList<>(List.of(
                Column.data("design"),
                Column.of("estimator", several ? "Estimator" : ""),
                Column.of("interval", several ? "Interval" : ""),
                Column.of("name", "Quantity"),
                Column.of("truth", "Truth"),
                Column.data("replicates"),
                Column.of("failed", "Failed")));
        for (Measured measured : MEASURES) {
            columns.add(Column.of(measured.key(), measured.label()));
            columns.add(Column.data(measured.key() + "_mcse"));
        }
        return columns;
    }

    private static List<Cell> row(Labels labels, String design, Performance.Row row) {
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(design),
                Cell.of(row.estimator()),
                Cell.of(row.interval()),
                Cell.of(row.name()),
                EstimateTables.cell(labels, row.name(), row.truth()),
                Cell.count(row.replicates()),
                Cell.count(row.failed())));
        for (Measured measured : MEASURES) {
            Measure measure = measured.of().apply(row);
            cells.add(
                    measure == null
                            ? Cell.MISSING
                            : new Cell.Real(
                                    measure.value(), x -> measured.text().apply(measure)));
            cells.add(measure == null ? Cell.MISSING : Cell.number(measure.mcse()));
        }
        return cells;
    }

    private static String brief(Measure measure) {
        return Numbers.of(measure.value(), 3);
    }

    private static String withError(Measure measure) {
        Double error = measure.mcse();
        return error == null ? brief(measure) : Numbers.withError(measure.value(), error);
    }

    private static String percent(Measure measure) {
        Double error = measure.mcse();
        return Numbers.percent(measure.value(), 1) + (error == null ? "" : " ± " + Numbers.percent(error, 1));
    }
}
