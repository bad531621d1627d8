package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.Header.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A table's times: numbers as they stand, or dates counted from each unit's first. */
final class TimeColumn {
    private final Table table;
    private final Column column;
    private final Map<String, Double> firsts = new HashMap<>();
    private final boolean dated;
    private final boolean clock;
    private boolean dayFirst = true;
    private double unitMillis = 1;

    /** @param units those of which a row tells */
    TimeColumn(Table table, Column column, String timeUnit, Function<Row, List<String>> units) {
        this.table = table;
        this.column = column;
        String first = table.firstCell(column);
        dated = Dates.isDate(first);
        clock = Dates.isClock(first);
        if (dated) {
            unitMillis = Dates.millisIn(timeUnit);
            if (Double.isNaN(unitMillis)) {
                throw new InvalidInputException(
                        "time_unit",
                        "The column '" + column.header() + "' holds dates or times of day, as in " + first + ".",
                        "Set time_unit to second, minute, hour, day, week, month or year.");
            }
            settleOrder();
            findFirsts(units);
            table.note("The " + (clock ? "times (hours:minutes)" : "dates") + " in '" + column.header()
                    + "' are counted from each unit's first, with the time unit " + timeUnit + ".");
        }
    }

    private void settleOrder() {
        Map<Boolean, Row> only = new HashMap<>();
        List<Row> open = new ArrayList<>();
        table.preview(row -> {
            double day = Dates.millis(row.cell(column.index()), true);
            double month = Dates.millis(row.cell(column.index()), false);
            if (Double.isNaN(day) != Double.isNaN(month)) {
                only.putIfAbsent(Double.isNaN(month), row);
            } else if (!Double.isNaN(day) && day != month && open.isEmpty()) {
                open.add(row);
            }
        });
        if (only.size() == 2 || (only.isEmpty() && !open.isEmpty())) {
            Row row = only.isEmpty() ? open.get(0) : only.values().iterator().next();
            table.faults()
                    .add(
                            row.line(),
                            column,
                            "'" + row.cell(column.index()) + "' is ambiguous: the column doesn't settle whether the"
                                    + " day or the month comes first.",
                            "Write dates as in 2024-03-31.");
            table.faults().throwIfAny();
        }
        dayFirst = !only.containsKey(false);
    }

    private void findFirsts(Function<Row, List<String>> units) {
        Map<String, Double> lasts = new HashMap<>();
        table.preview(row -> {
            double at = millis(row);
            for (String unit : Double.isNaN(at) ? List.<String>of() : units.apply(row)) {
                firsts.merge(unit, at, Math::min);
                Readings.requireFewUnits(firsts.size());
                Double last = clock ? lasts.put(unit, at) : null;
                if (last != null && at < last) {
                    table.faults()
                            .add(row.line(), column, "The time goes back, perhaps past midnight.", "Add the date.");
                }
            }
        });
    }

    private double millis(Row row) {
        String text = row.cell(column.index());
        return Dates.isClock(text) == clock ? Dates.millis(text, dayFirst) : Double.NaN;
    }

    /** The row's time on a scale common to all units; NaN, with a fault on record, if it has none. */
    double read(Row row) {
        if (dated) {
            double at = millis(row);
            if (Double.isNaN(at)) {
                String cause = "'" + row.cell(column.index()) + "' is not a date or time like the first row's.";
                table.faults().add(row.line(), column, cause, "Write all as in 2024-03-31 14:30.");
            }
            return at;
        }
        double at = table.number(row, column, "Give the time since the start, as in 12.5, or dates as in 2024-03-31.");
        if (at < 0) {
            table.faults().add(row.line(), column, "The time is negative.", "Count time from the start of the test.");
        }
        return at;
    }

    /** A time that was read, as the unit's age; negative before its first date. */
    double age(String unit, double time) {
        return dated ? (time - firsts.getOrDefault(unit, Double.POSITIVE_INFINITY)) / unitMillis : time;
    }
}
