package dev.wearpath.cli.internal.output;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.Placement;
import dev.wearpath.validation.Replicate;
import dev.wearpath.validation.Scenario;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Replicates' estimates in tidy form: a row for each scenario, replicate, method and quantity. */
public final class ReplicateTable {
    private final List<Scenario> scenarios;
    private final List<Column> columns = new ArrayList<>();

    /** For the replicates of these scenarios. */
    public ReplicateTable(List<Scenario> scenarios) {
        this.scenarios = List.copyOf(scenarios);
        columns.add(scenarios.size() > 1 ? Column.of("scenario", "Scenario") : Column.data("scenario"));
        scenarios.get(0).settings().forEach(setting -> columns.add(Column.of(setting.key(), setting.key())));
        columns.addAll(List.of(
                Column.data("replicate"),
                Column.of("estimator", "Estimator"),
                Column.of("interval", "Interval"),
                Column.of("name", "Quantity"),
                Column.of("truth", "Truth"),
                Column.of("estimate", "Estimate"),
                Column.of("se", "SE"),
                Column.of("lower", "Lower"),
                Column.of("upper", "Upper"),
                Column.of("covered", "Covered"),
                Column.of("failure", "Failure")));
    }

    /** The table of some replicates. */
    public Table of(String title, List<Replicate> replicates) {
        return new Table(
                "replicate",
                title,
                columns,
                replicates.stream()
                        .flatMap(replicate -> replicate.rows().stream().map(row -> cells(replicate, row)))
                        .toList());
    }

    /** The first line of the CSV. */
    public String header() {
        return csv(List.of());
    }

    /** Further lines of the CSV. */
    public String lines(List<Replicate> replicates) {
        String csv = csv(replicates);
        return csv.substring(csv.indexOf('\n') + 1);
    }

    private String csv(List<Replicate> replicates) {
        StringWriter text = new StringWriter();
        try {
            CsvOutput.write(of("", replicates), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private List<Cell> cells(Replicate replicate, Replicate.Row row) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.count(replicate.scenario())));
        for (Scenario.Setting setting : scenarios.get(replicate.scenario()).settings()) {
            Double number = setting.number();
            cells.add(number == null ? Cell.of(setting.label()) : Cell.exact(number));
        }
        Estimate estimate = row.estimate();
        Interval interval = estimate == null ? null : estimate.interval();
        String failure = row.failure();
        cells.addAll(List.of(
                Cell.count(replicate.index()),
                Cell.of(row.estimator()),
                Cell.of(row.interval()),
                Cell.of(row.name()),
                Cell.number(row.truth()),
                estimate == null ? Cell.MISSING : Cell.number(estimate.value()),
                estimate == null ? Cell.MISSING : Cell.number(estimate.se()),
                interval == null ? Cell.MISSING : Cell.number(interval.lower()),
                interval == null ? Cell.MISSING : Cell.number(interval.upper()),
                row.side() == null ? Cell.MISSING : new Cell.Flag(row.side() == Placement.Side.WITHIN),
                failure == null ? Cell.MISSING : Cell.of(failure)));
        return cells;
    }
}
