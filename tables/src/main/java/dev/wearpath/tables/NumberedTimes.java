package dev.wearpath.tables;

import dev.wearpath.Words;
import dev.wearpath.tables.Header.Column;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** Times that are numbers: each is the unit's age. */
final class NumberedTimes implements TimeColumn {
    private final DataTable table;
    private final Column column;
    private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();

    NumberedTimes(DataTable table, Column column) {
        this.table = table;
        this.column = column;
    }

    @Override
    public double read(Row row) {
        double at = table.number(row, column, "Give the time since the start, as in 12.5, or dates as in 2024-03-31.");
        if (at < 0) {
            table.faults().add(row.line(), column, "The time is negative.", "Count time from the start of the test.");
        }
        seen.accept(at);
        return at;
    }

    @Override
    public double age(String unit, double time) {
        return time;
    }

    /** Years, Excel's day numbers, 20240331 and Unix times all lie close together, and far from 0. */
    @Override
    public Optional<String> note() {
        double first = seen.getMin();
        return first > 1900 && first < seen.getMax() && first > 10 * (seen.getMax() - first)
                ? Optional.of("The times run from " + Words.number(first) + " to " + Words.number(seen.getMax())
                        + ", and are taken as the units' ages. If they are dates, write them as in 2024-03-31.")
                : Optional.empty();
    }
}
