package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.life.Target;
import dev.wearpath.study.Study;
import dev.wearpath.study.ValidateSection;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lays out Monte Carlo studies: one table of all designs for programs, and one for each design for people. */
final class ValidateTables {
    private final Labels labels;
    private final ValidateStep step;
    private final Performance first;
    private final List<String> varied;

    private ValidateTables(Study study, ValidateStep step) {
        this.step = step;
        labels = new Labels(study, step.targets());
        first = step.designs().get(0).scenarios().get(0);
        varied = first.scenario().settings().stream().map(Scenario.Setting::key).toList();
    }

    static Result of(Study study, ValidateStep step) {
        return new ValidateTables(study, step).result(study);
    }

    private Result result(Study study) {
        List<Table> tables = new ArrayList<>();
        for (ValidateStep.Checked checked : step.designs()) {
            String title = "The " + checked.design() + " test, "
                    + Words.counted(checked.scenarios().get(0).replicates(), "replicate")
                    + (varied.isEmpty() ? "" : " of each scenario") + " (± is the Monte Carlo standard error)";
            tables.add(performance("", title, List.of(checked), ValidateMeasures.BRIEF));
        }
        tables.add(performance("performance", "", step.designs(), ValidateMeasures.PAPER));
        tables.add(failures());
        return new Result(
                "validate",
                "Validation",
                List.of(answer(headline(study))),
                tables,
                List.of(new Result.Value(Column.data("level"), Cell.exact(first.level()))),
                List.of(),
                notes(study));
    }

    /** A note that holds in every scenario stands once. */
    private List<String> notes(Study study) {
        List<String> notes = new ArrayList<>();
        if (study.validate().flatMap(ValidateSection::fitAs).isPresent()) {
            notes.add("Each replicate is simulated from the study's model, and fitted with that of fit_as.");
        }
        for (ValidateStep.Checked checked : step.designs()) {
            String prefix = step.designs().size() > 1 ? "In the " + checked.design() + " test: " : "";
            for (Performance scenario : checked.scenarios()) {
                for (String note : scenario.notes()) {
                    boolean common = checked.scenarios().stream()
                            .allMatch(other -> other.notes().contains(note));
                    notes.add(prefix
                            + (common ? "" : "With " + scenario.scenario().label() + ": ")
                            + note);
                }
            }
        }
        return notes.stream().distinct().toList();
    }

    /** Of the quantities measured: the target that the plan serves, or else the first target, or else the first. */
    private String headline(Study study) {
        List<String> measured = first.rows().stream().map(Performance.Row::name).toList();
        return study.plan()
                .flatMap(plan -> plan.minimize().target())
                .map(Target::name)
                .filter(measured::contains)
                .or(() -> step.targets().stream()
                        .map(Target::name)
                        .filter(measured::contains)
                        .findFirst())
                .orElse(measured.get(0));
    }

    private String answer(String name) {
        List<String> lines = new ArrayList<>();
        for (ValidateStep.Checked checked : step.designs()) {
            first.rows().stream()
                    .filter(row -> row.name().equals(name))
                    .forEach(row -> lines.add(coverage(checked, row)));
        }
        return "How often the " + Words.nominal(first.level()) + " interval for " + name + " holds the truth:\n  "
                + String.join("\n  ", lines);
    }

    private String coverage(ValidateStep.Checked checked, Performance.Row like) {
        List<Performance.Row> rows = checked.scenarios().stream()
                .map(scenario -> scenario.row(like.estimator(), like.interval(), like.name()))
                .toList();
        List<Measure> shares = rows.stream()
                .flatMap(row -> Optional.ofNullable(row.coverage()).stream())
                .sorted(Comparator.comparingDouble(Measure::value))
                .toList();
        String found;
        if (shares.isEmpty()) {
            found = "no interval in any simulated runs";
        } else if (rows.size() == 1) {
            found = ValidateMeasures.percent(shares.get(0)) + " of "
                    + Words.count(shares.get(0).count()) + " simulated runs";
        } else {
            found = "from " + ValidateMeasures.percent(shares.get(0)) + " to "
                    + ValidateMeasures.percent(shares.get(shares.size() - 1)) + " in "
                    + Words.counted(shares.size(), "scenario");
        }
        long failed = rows.stream().mapToLong(Performance.Row::failed).sum();
        return found + " of the " + checked.design() + " test"
                + (hasSeveralMethods() ? " (" + like.estimator() + ", " + like.interval() + ")" : "")
                + (failed == 0 ? "" : "; " + Words.counted(failed, "fit") + " failed");
    }

    private boolean hasSeveralMethods() {
        return first.rows().stream()
                        .map(row -> List.of(row.estimator(), row.interval()))
                        .distinct()
                        .count()
                > 1;
    }

    private Table performance(String key, String title, List<ValidateStep.Checked> designs, ValidateMeasures measures) {
        List<Column> columns = placeColumns(designs.size() > 1);
        columns.addAll(List.of(
                Column.of("name", "Quantity"),
                Column.of("truth", "Truth"),
                Column.data("replicates"),
                Column.of("failed", "Failed")));
        columns.addAll(measures.columns());
        List<List<Cell>> rows = new ArrayList<>();
        for (ValidateStep.Checked checked : designs) {
            for (Performance scenario : checked.scenarios()) {
                for (Performance.Row row : scenario.rows()) {
                    List<Cell> cells = place(checked, scenario, row.estimator(), row.interval());
                    Double truth = row.truth();
                    cells.addAll(List.of(
                            Cell.of(row.name()),
                            truth == null ? Cell.MISSING : EstimateTables.cell(labels, row.name(), truth),
                            Cell.count(row.replicates()),
                            Cell.count(row.failed())));
                    cells.addAll(measures.cells(row));
                    rows.add(cells);
                }
            }
        }
        return new Table(key, title, columns, rows);
    }

    /** For programs only: people get the same in the notes. */
    private Table failures() {
        List<Column> columns = placeColumns(step.designs().size() > 1);
        columns.addAll(List.of(
                Column.of("cause", "Cause"),
                Column.of("count", "Replicates"),
                Column.of("first_replicate", "First"),
                Column.data("message")));
        List<List<Cell>> rows = new ArrayList<>();
        for (ValidateStep.Checked checked : step.designs()) {
            for (Performance scenario : checked.scenarios()) {
                for (Performance.Failure failure : scenario.failures()) {
                    List<Cell> cells = place(checked, scenario, failure.estimator(), failure.interval());
                    cells.addAll(List.of(
                            Cell.of(failure.reason()),
                            Cell.count(failure.count()),
                            Cell.count(failure.firstReplicate()),
                            Cell.of(failure.message())));
                    rows.add(cells);
                }
            }
        }
        return new Table("failures", "", columns, rows);
    }

    private List<Column> placeColumns(boolean severalDesigns) {
        List<Column> columns = new ArrayList<>(List.of(Column.of("design", severalDesigns ? "Design" : "")));
        varied.forEach(key -> columns.add(Column.of(key, key)));
        columns.add(Column.of("estimator", hasSeveralMethods() ? "Estimator" : ""));
        columns.add(Column.of("interval", hasSeveralMethods() ? "Interval" : ""));
        return columns;
    }

    private List<Cell> place(ValidateStep.Checked checked, Performance scenario, String estimator, String interval) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(checked.design())));
        for (String key : varied) {
            cells.add(scenario.scenario().settings().stream()
                    .filter(setting -> setting.key().equals(key))
                    .map(ValidateTables::cell)
                    .findAny()
                    .orElse(Cell.MISSING));
        }
        cells.addAll(List.of(Cell.of(estimator), Cell.of(interval)));
        return cells;
    }

    private static Cell cell(Scenario.Setting setting) {
        Double number = setting.number();
        if (number == null) {
            return Cell.of(setting.label());
        }
        return List.of("units", "inspections").contains(setting.key())
                ? Cell.count(number.longValue())
                : Cell.exact(number);
    }
}
