package dev.wearpath.tables;

import dev.wearpath.tables.Header.Column;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A table's times: numbers and durations as they stand, or dates counted from each unit's first. */
sealed interface TimeColumn permits NumberedTimes, DatedTimes {
    /** {@code units} gives those of which a row tells. */
    static TimeColumn of(DataTable table, Column column, String timeUnit, Function<Row, List<String>> units) {
        String first =
                table.find(row -> true).map(row -> row.cell(column.index())).orElse("");
        return Dates.style(first)
                .<TimeColumn>map(unused -> new DatedTimes(table, column, first, timeUnit, units))
                .orElseGet(() -> new NumberedTimes(table, column));
    }

    /** The row's time on a scale common to all units; NaN, with a fault on record, if it has none. */
    double read(Row row);

    /** A time that was read, as the unit's age; negative before its first date. */
    double age(String unit, double time);

    /** What the user should know of the times that were read. */
    Optional<String> note();
}
