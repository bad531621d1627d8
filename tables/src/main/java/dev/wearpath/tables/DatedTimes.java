package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.tables.Header.Column;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Times that are dates, times of day or durations such as 250:00. */
final class DatedTimes implements TimeColumn {
    private final DataTable table;
    private final Column column;
    private final String first;
    private final Dates.Style style;
    private final String timeUnit;
    private final double unitMillis;
    private final DateOrder order;
    private final boolean durations;
    private final Map<String, Double> firsts = new HashMap<>();

    /** @param first the first row's cell, whose style all must have */
    DatedTimes(DataTable table, Column column, String first, String timeUnit, Function<Row, List<String>> units) {
        this.table = table;
        this.column = column;
        this.first = first;
        style = Dates.style(first).orElseThrow();
        this.timeUnit = timeUnit;
        unitMillis = Dates.millisIn(timeUnit);
        if (Double.isNaN(unitMillis)) {
            throw new InvalidInputException(
                    "time_unit",
                    "The column '" + column.header() + "' holds dates or times of day, as in " + first + ".",
                    "Set time_unit to second, minute, hour, day, week, month or year.");
        }
        order = style.clock() || style.fullYearFirst()
                ? DateOrder.YEAR_FIRST
                : table.file().format().dates.orElseGet(this::settleOrder);
        durations = style.clock()
                && !style.zoned()
                && table.find(row -> millis(row) > Dates.DAY).isPresent();
        if (!durations) {
            findFirsts(units);
        }
    }

    private DateOrder settleOrder() {
        Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
        table.preview(row -> {
            Set<DateOrder> orders = Dates.orders(text(row));
            if (!orders.isEmpty() && possible.retainAll(orders) && possible.isEmpty()) {
                throw table.faults()
                        .refusal(
                                row.line(),
                                column,
                                Excerpts.quoted(text(row))
                                        + " has its day and month in another order than those above.",
                                "Write all dates as in 2024-03-31.");
            }
        });
        Optional<Row> open = possible.size() == 1
                ? Optional.empty()
                : table.find(row -> possible.stream()
                                .map(it -> Dates.millis(text(row), it))
                                .distinct()
                                .count()
                        > 1);
        if (open.isPresent()) {
            throw table.faults()
                    .refusal(
                            open.get().line(),
                            column,
                            Excerpts.quoted(text(open.get()))
                                    + " is ambiguous: no date in the column settles the order of day, month and year.",
                            table.file().format().askForDates());
        }
        return possible.iterator().next();
    }

    private void findFirsts(Function<Row, List<String>> units) {
        Map<String, Double> lasts = new HashMap<>();
        table.preview(row -> {
            double at = millis(row);
            for (String unit : Double.isNaN(at) ? List.<String>of() : units.apply(row)) {
                firsts.merge(unit, at, Math::min);
                SizeLimit.UNITS.check(table.file(), firsts.size());
                Double last = style.clock() ? lasts.put(unit, at) : null;
                if (last != null && at < last) {
                    table.faults()
                            .add(row.line(), column, "The time goes back, perhaps past midnight.", "Add the date.");
                }
            }
        });
    }

    private String text(Row row) {
        return row.cell(column.index());
    }

    private double millis(Row row) {
        return Dates.style(text(row)).equals(Optional.of(style)) ? Dates.millis(text(row), order) : Double.NaN;
    }

    @Override
    public double read(Row row) {
        double at = millis(row);
        if (Double.isNaN(at)) {
            String cause = Dates.isDate(text(row)) && !Dates.style(text(row)).equals(Optional.of(style))
                    ? " is written another way than the first row's " + Excerpts.quoted(first) + "."
                    : " is not a date or a time.";
            table.faults()
                    .add(
                            row.line(),
                            column,
                            text(row).isEmpty() ? "The cell is empty." : Excerpts.quoted(text(row)) + cause,
                            "Write all as in 2024-03-31 14:30, each with a time zone or none.");
        }
        return at;
    }

    @Override
    public double age(String unit, double time) {
        return (durations ? time : time - firsts.getOrDefault(unit, Double.POSITIVE_INFINITY)) / unitMillis;
    }

    @Override
    public Optional<String> note() {
        String kind = style.clock() ? "times (hours:minutes)" : "dates";
        String read = style.clock() || style.fullYearFirst()
                ? ""
                : " (" + Excerpts.quoted(first) + " is "
                        + LocalDate.ofEpochDay((long) Math.floor(Dates.millis(first, order) / Dates.DAY))
                        + ")";
        return Optional.of("The " + kind + " in '" + column.header() + "'" + read
                + (durations ? " are taken as the units' ages" : " are counted from each unit's first")
                + ", with the time unit " + timeUnit + ".");
    }
}
