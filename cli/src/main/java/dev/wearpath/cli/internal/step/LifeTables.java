package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Lays out life. People get it as the answer alone, which holds all that the table does. */
final class LifeTables {
    private LifeTables() {}

    static Result of(Study study, LifeStep step) {
        Labels labels = new Labels(study, step.targets());
        OptionalDouble level = step.fit().stream().mapToDouble(FitStep::level).findAny();
        List<Table> tables = new ArrayList<>(List.of(EstimateTables.table(labels, "", step.estimates(), level)));
        if (!step.left().isEmpty()) {
            tables.add(remaining(labels, step));
        }
        return new Result(
                "life",
                "",
                List.of(EstimateTables.lifeAnswer(labels, step.levels(), step.estimates(), level)),
                tables,
                step
                        .intervalName()
                        .map(name -> new Result.Value(Column.of("interval", "Intervals"), Cell.of(name)))
                        .stream()
                        .toList(),
                List.of(),
                step.estimates().notes());
    }

    private static Table remaining(Labels labels, LifeStep step) {
        return new Table(
                "remaining",
                "Remaining life, from each unit's last reading",
                List.of(
                        Column.of("unit", "Unit"),
                        Column.of("name", "Quantity"),
                        Column.of("value", "Value"),
                        Column.of("se", "Std. error")),
                step.left().stream()
                        .flatMap(left -> left.estimates().rows().stream()
                                .map(row -> List.of(
                                        Cell.of(left.unit().unit()),
                                        Cell.of(row.name()),
                                        EstimateTables.cell(labels, row.name(), row.value()),
                                        Cell.number(row.se()))))
                        .toList());
    }
}
