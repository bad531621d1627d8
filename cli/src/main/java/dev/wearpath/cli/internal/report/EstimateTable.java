package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gathers estimates into a table, with columns for their uncertainty if they have a confidence level. */
final class EstimateTable {
    private final @Nullable Double level;
    private final List<List<String>> rows = new ArrayList<>();

    EstimateTable(@Nullable Double level) {
        this.level = level;
    }

    void add(String label, String meaning, Estimate estimate, DoubleFunction<String> format) {
        List<String> row = new ArrayList<>(List.of(label, meaning, format.apply(estimate.value())));
        if (level != null) {
            Double se = estimate.se();
            Interval interval = estimate.interval();
            row.add(se == null ? Phrases.NONE : Numbers.of(se, 2));
            row.add(interval == null ? Phrases.NONE : Numbers.range(interval.lower(), interval.upper(), format));
        }
        rows.add(row);
    }

    Block.Table titled(String title, String subject) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(subject), Column.text("Meaning")));
        columns.add(Column.number(level == null ? "Value" : "Estimate"));
        if (level != null) {
            columns.add(Column.number("Standard error"));
            columns.add(Column.number(Phrases.nominal(level) + " interval"));
        }
        return new Block.Table(title, columns, List.copyOf(rows));
    }
}
