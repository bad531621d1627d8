package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.cli.internal.table.DataSource.StressColumn;
import dev.wearpath.cli.internal.table.Header.Column;
import dev.wearpath.internal.Words;
import dev.wearpath.model.StressLevels;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The list of a test's records: a row for each unit and time.
 *
 * @param entries the rows that have no fault
 * @param faults those of the other rows, kept to be listed together with the records' own
 */
public record Manifest(Path file, List<Entry> entries, List<Problem> faults, List<String> notes) {
    private static final String KEY = "signals.manifest";

    /** One record, and the manifest's line that names it. */
    public record Entry(long line, String unit, double time, StressLevels levels, Path file) {}

    /** Reads the list, but none of the records. */
    public static Manifest read(DataSource source) {
        Path file = source.file();
        List<StressColumn> stresses = source.stresses();
        Table table = Table.open(KEY, file, source.format(), List.of("unit", "time", "file"));
        TableFaults faults = table.faults();
        Header header = table.header();
        header.requireColumns();
        Column unit = header.find("unit", "the unit", "");
        Column time = header.find("time", "the time", "");
        Column path = header.find("file", "the record's file", "");
        List<Column> held = header.stresses(stresses);
        table.settle(time, held);
        TimeColumn times =
                new TimeColumn(table, time, source.format().timeUnit(), row -> List.of(row.cell(unit.index())));
        List<Entry> entries = new ArrayList<>();
        record Moment(String unit, double time) {}
        Map<Moment, Long> lines = new HashMap<>();
        table.forEach(row -> {
            long before = faults.count();
            String id = table.unit(row, unit);
            double at = times.age(id, times.read(row));
            Long first = lines.putIfAbsent(new Moment(id, at), row.line());
            if (first != null && at >= 0) {
                faults.add(
                        row.line(),
                        "Unit " + id + " has a second record at time " + Words.number(at) + "; the first is on line "
                                + first + ".",
                        "Keep one for each unit and time.");
            }
            StressLevels levels = levels(row, at, stresses, held, table);
            Optional<Path> found = path(file, row, path, faults);
            if (faults.count() == before) {
                entries.add(new Entry(row.line(), id, at, levels, found.orElseThrow()));
            }
        });
        if (entries.isEmpty() && faults.count() == 0) {
            throw empty(file);
        }
        return new Manifest(file, List.copyOf(entries), faults.problems(), table.notes());
    }

    private static StressLevels levels(
            Row row, double time, List<StressColumn> stresses, List<Column> columns, Table table) {
        StressLevels levels = StressLevels.none();
        for (int s = 0; s < stresses.size(); s++) {
            Column column = columns.get(s);
            // No interval ends at time 0, so that row's stress was never held.
            if (time == 0 && row.isMissed(column.index())) {
                continue;
            }
            double level = table.number(row, column, "Give the level held since the record before.");
            if (Double.isNaN(level)) {
                continue;
            }
            try {
                if (time != 0) {
                    stresses.get(s).stress().requireLevel(level, "");
                }
                levels = levels.with(stresses.get(s).stress().name(), level);
            } catch (InvalidInputException refusal) {
                refusal.problems().forEach(it -> table.faults().add(row.line(), column, it.cause(), it.mend()));
            }
        }
        return levels;
    }

    private static Optional<Path> path(Path manifest, Row row, Column column, TableFaults faults) {
        String text = row.cell(column.index());
        String cause = "The cell is empty.";
        try {
            if (!text.isEmpty()) {
                return Optional.of(manifest.resolveSibling(text.replace('\\', '/')));
            }
        } catch (InvalidPathException e) {
            cause = "This is not a path here: " + e.getReason() + ".";
        }
        faults.add(row.line(), column, cause, "Name the record's file, from the manifest's folder.");
        return Optional.empty();
    }

    private static InvalidInputException empty(Path file) {
        return new InvalidInputException(
                KEY, file + " lists no records.", "Give it the headers unit, time, each stress and file, then rows.");
    }

    /** The data that a source asks for, with each reading given by its entry's index and its column's header. */
    public LoadedData data(DataSource source, ToDoubleBiFunction<Integer, String> reading) {
        Readings readings = new Readings(source, new TableFaults(file));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int index = i;
            double[] row = source.indicators().stream()
                    .mapToDouble(column -> reading.applyAsDouble(index, column.header()))
                    .toArray();
            readings.add(entry.unit(), entry.line(), entry.time(), entry.levels(), row);
        }
        return readings.finish(List.of(), notes);
    }
}
