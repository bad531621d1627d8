package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.simulation.PathSummary;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.study.Study;
import java.util.List;

/** Lays out a simulation: every inspection for programs, and the last for people. */
final class SimulateTables {
    private SimulateTables() {}

    static Result of(Study study, SimulateStep step) {
        List<Column> columns = List.of(
                Column.of("group", "Group"),
                Column.of("indicator", "Indicator"),
                new Column("time", "Time", study.timeUnit()),
                Column.of("mean", "Mean"),
                Column.of("sd", "Std. deviation"));
        List<List<Cell>> last = step.summary().stream()
                .filter(row -> row.time()
                        == step.test()
                                .groups()
                                .get(row.group() - 1)
                                .inspections()
                                .end())
                .map(SimulateTables::row)
                .toList();
        String answer = "Simulated " + Words.counted(step.test().units(), "unit") + " with seed " + step.seed() + "."
                + step.file().map(file -> " The readings are in " + file + ".").orElse("");
        return new Result(
                "simulate",
                "Simulation",
                List.of(answer),
                List.of(
                        new Table(
                                "summary",
                                "",
                                columns,
                                step.summary().stream().map(SimulateTables::row).toList()),
                        new Table("", "Change in reading by the last inspection", columns, last)),
                List.of(),
                List.of(),
                Simulation.of(step.parameters(), step.test()).notes());
    }

    private static List<Cell> row(PathSummary row) {
        return List.of(
                Cell.count(row.group()),
                Cell.of(row.indicator()),
                Cell.exact(row.time()),
                Cell.number(row.mean()),
                Cell.number(row.sd()));
    }
}
