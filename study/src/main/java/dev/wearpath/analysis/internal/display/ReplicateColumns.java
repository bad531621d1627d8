package dev.wearpath.analysis.internal.display;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.Placement;
import dev.wearpath.validation.Replicate;
import dev.wearpath.validation.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replicates' estimates in tidy form, for an export and a replay: a row for each replicate, method and quantity. */
public record ReplicateColumns(List<Scenario> scenarios) {
    public record Line(Replicate replicate, Replicate.Row row) {
        private Cell estimate(Function<Estimate, @Nullable Double> part) {
            return Cell.number(Optional.ofNullable(row.estimate()).map(part).orElse(null));
        }

        private Cell limit(Function<Interval, Double> end) {
            return estimate(it -> Optional.ofNullable(it.interval()).map(end).orElse(null));
        }
    }

    /** Its label is empty if only programs see it. */
    public record Column(String key, String label, Function<Line, Cell> cell) {}

    public static List<Line> lines(List<Replicate> replicates) {
        return replicates.stream()
                .flatMap(each -> each.rows().stream().map(row -> new Line(each, row)))
                .toList();
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                "scenario", scenarios.size() > 1 ? "Scenario" : "", it -> Cell.count(it.replicate.scenario())));
        for (Scenario.Setting varied : scenarios.get(0).settings()) {
            columns.add(new Column(
                    varied.key(), varied.key(), it -> setting(scenarios.get(it.replicate.scenario()), varied.key())));
        }
        columns.addAll(List.of(
                new Column("replicate", "", it -> Cell.count(it.replicate.index())),
                new Column("estimator", "Estimator", it -> Cell.of(it.row.estimator())),
                new Column("interval", "Interval", it -> Cell.of(it.row.interval())),
                new Column("name", "Quantity", it -> Cell.of(it.row.name())),
                new Column("truth", "Truth", it -> Cell.number(it.row.truth())),
                new Column("estimate", "Estimate", it -> it.estimate(Estimate::value)),
                new Column("se", "SE", it -> it.estimate(Estimate::se)),
                new Column("lower", "Lower", it -> it.limit(Interval::lower)),
                new Column("upper", "Upper", it -> it.limit(Interval::upper)),
                new Column(
                        "covered",
                        "Covered",
                        it -> it.row.side() == null ? Cell.MISSING : Cell.of(it.row.side() == Placement.Side.WITHIN)),
                new Column("failure", "Failure", it -> Cell.optional(it.row.failure()))));
        return columns;
    }

    /** A varied key's value in a scenario. */
    public static Cell setting(Scenario scenario, String key) {
        return scenario.settings().stream()
                .filter(it -> it.key().equals(key))
                .map(it -> it.number() == null ? Cell.of(it.label()) : Cell.exact(it.number()))
                .findAny()
                .orElse(Cell.MISSING);
    }

    public String csvHeader() {
        return Csv.text(
                Stream.of(columns().stream().map(column -> Cell.of(column.key)).toList()));
    }

    public String csvLines(List<Replicate> replicates) {
        List<Column> columns = columns();
        return Csv.text(lines(replicates).stream()
                .map(line ->
                        columns.stream().map(column -> column.cell.apply(line)).toList()));
    }
}
