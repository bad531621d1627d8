package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.Header.Column;
import dev.wearpath.model.StressLevels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Reads a table with a row for each unit and time. */
final class LongLayout {
    private final DataSource source;
    private final TableFaults faults;
    private final Header header;
    private final Column unit;
    private final Column time;
    private final List<Column> stresses;
    private final List<Column> indicators;
    private final Readings readings;

    private final double[] rowReadings;
    private final double[] rowLevels;
    private final double[] lastLevels;
    private final Map<StressLevels, StressLevels> knownLevels = new HashMap<>();
    private StressLevels last = StressLevels.none();

    private LongLayout(DataSource source, Row first) {
        this.source = source;
        faults = new TableFaults(source.file());
        header = new Header(first, faults);
        header.requireCommas();
        unit = header.find(source.unitColumn(), "the unit", "data.unit");
        time = header.find(source.timeColumn(), "the time", "data.time");
        stresses = source.stresses().stream()
                .map(it -> header.find(
                        it.header(),
                        "the stress " + it.stress().name(),
                        "stresses." + it.stress().name() + ".column"))
                .toList();
        indicators = source.indicators().stream()
                .map(it -> header.find(
                        it.header(), "the indicator " + it.indicator(), "indicators." + it.indicator() + ".column"))
                .toList();
        faults.throwIfAny();
        readings = new Readings(source, faults);
        rowReadings = new double[indicators.size()];
        rowLevels = new double[stresses.size()];
        lastLevels = new double[stresses.size()];
        Arrays.fill(lastLevels, Double.NaN);
    }

    static LoadedData read(DataSource source, Iterator<Row> rows) {
        if (!rows.hasNext()) {
            throw new InvalidInputException(
                    "data", source.file() + " is empty.", "Give it a row of headers, then the readings.");
        }
        LongLayout layout = new LongLayout(source, rows.next());
        rows.forEachRemaining(layout::add);
        return layout.readings.finish(layout.header.unused());
    }

    private void add(Row row) {
        if (row.cells().size() < header.size() || !row.isBlankFrom(header.size())) {
            faults.add(
                    row.line(),
                    "The row has " + row.cells().size() + " cells under " + header.size() + " headers.",
                    "Give it one for each header, empty for a missed reading, and write decimals with a point.");
            return;
        }
        String id = row.cell(unit.index());
        if (id.isEmpty()) {
            faults.add(row.line(), unit, "The cell is empty.", "Name the unit in every row.");
        }
        double at = row.number(time, faults, "Give the time since the start of the test, as in 12.5.");
        if (at < 0) {
            faults.add(row.line(), time, "The time is negative.", "Count time from the start of the test.");
        }
        // No interval ends at time 0, so that row's stress was never held.
        StressLevels levels = at == 0 ? StressLevels.none() : levels(row);
        for (int j = 0; j < rowReadings.length; j++) {
            Column column = indicators.get(j);
            rowReadings[j] = row.cell(column.index()).isEmpty()
                    ? Double.NaN
                    : row.number(column, faults, "Correct it, or leave the cell empty for a missed reading.");
        }
        if (!id.isEmpty() && at >= 0) {
            readings.add(id, row.line(), at, levels, rowReadings);
        }
    }

    private StressLevels levels(Row row) {
        for (int s = 0; s < rowLevels.length; s++) {
            rowLevels[s] = row.number(stresses.get(s), faults, "Give the level held since the reading before.");
        }
        if (Arrays.equals(rowLevels, lastLevels)) {
            return last;
        }
        System.arraycopy(rowLevels, 0, lastLevels, 0, rowLevels.length);
        StressLevels levels = StressLevels.none();
        for (int s = 0; s < rowLevels.length; s++) {
            checkLevel(row, s);
            levels = levels.with(source.stresses().get(s).stress().name(), rowLevels[s]);
        }
        last = knownLevels.computeIfAbsent(levels, first -> first);
        return last;
    }

    private void checkLevel(Row row, int s) {
        try {
            if (!Double.isNaN(rowLevels[s])) {
                source.stresses().get(s).stress().requireLevel(rowLevels[s], "");
            }
        } catch (InvalidInputException refusal) {
            refusal.problems().forEach(it -> faults.add(row.line(), stresses.get(s), it.cause(), it.mend()));
        }
    }
}
