package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gathers estimates into a table, with columns for whatever is known of their uncertainty. */
final class EstimateTable {
    private record Row(String label, String meaning, Estimate estimate, DoubleFunction<String> format) {}

    private final @Nullable Confidence confidence;
    private final List<Row> rows = new ArrayList<>();

    /** Without a confidence, the parameters were given, and any error is that of a simulation. */
    EstimateTable(@Nullable Confidence confidence) {
        this.confidence = confidence;
    }

    void add(String label, String meaning, Estimate estimate, DoubleFunction<String> format) {
        rows.add(new Row(label, meaning, estimate, format));
    }

    Block.Table titled(String title, String subject) {
        boolean errors = confidence != null
                || rows.stream().anyMatch(row -> row.estimate().se() != null);
        List<Column> columns = new ArrayList<>(List.of(Column.text(subject), Column.text("Meaning")));
        columns.add(Column.number(confidence == null ? "Value" : "Estimate"));
        if (errors) {
            columns.add(Column.number(confidence == null ? "Standard error of the simulation" : "Standard error"));
        }
        if (confidence != null) {
            columns.add(Column.number(confidence.label() + " interval"));
        }
        return new Block.Table(
                title,
                columns,
                rows.stream().map(row -> cells(row).subList(0, columns.size())).toList());
    }

    private static List<String> cells(Row row) {
        Double se = row.estimate().se();
        Interval interval = row.estimate().interval();
        return List.of(
                row.label(),
                row.meaning(),
                row.format().apply(row.estimate().value()),
                se == null ? Phrases.NONE : Numbers.of(se, 2),
                interval == null ? Phrases.NONE : Numbers.range(interval.lower(), interval.upper(), row.format()));
    }
}
