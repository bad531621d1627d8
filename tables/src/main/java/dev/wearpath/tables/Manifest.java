package dev.wearpath.tables;

import dev.wearpath.Problem;
import dev.wearpath.Words;
import dev.wearpath.model.StressLevels;
import dev.wearpath.tables.Header.Column;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    /** One record, and the manifest's line that names it. */
    public record Entry(long line, String unit, double time, StressLevels levels, Path file) {}

    /** Reads the list, but none of the records. */
    public static Manifest read(DataSource source) {
        Path file = source.file();
        DataTable table = DataTable.withHeaders(source.table, List.of("unit", "time", "file"));
        TableFaults faults = table.faults();
        Header header = table.header();
        Column unit = header.find("unit", "the unit", "");
        Column time = header.find("time", "the time", "");
        Column path = header.find("file", "the record's file", "");
        StressColumns stresses = new StressColumns(table, source.stresses);
        table.useColumns(unit.index(), time.index());
        table.detectDecimalMark(time, stresses.columns(), List.of());
        TimeColumn times = TimeColumn.of(table, time, source.timeUnit, row -> List.of(row.cell(unit.index())));
        List<Entry> entries = new ArrayList<>();
        record Moment(String unit, double time) {}
        Map<Moment, Long> lines = new HashMap<>();
        table.forEach(row -> {
            SizeLimit.RECORDS.check(source.table, lines.size());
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
            StressLevels levels = at == 0 ? stresses.shown(row) : stresses.heldUntil(at, row);
            Optional<Path> found = path(file, row, path, faults);
            if (faults.count() == before) {
                entries.add(new Entry(row.line(), id, at, levels, found.orElseThrow()));
            }
        });
        if (entries.isEmpty() && faults.count() == 0) {
            throw source.table.refusal(
                    "lists no records", "Give it the headers unit, time, each stress and file, then rows.");
        }
        return new Manifest(file, List.copyOf(entries), faults.problems(), List.copyOf(table.notes(times)));
    }

    /** Adds each note on the records once, given those of every entry in order. */
    public Manifest noting(List<List<String>> recordNotes) {
        Map<String, List<Path>> files = new LinkedHashMap<>();
        for (int i = 0; i < recordNotes.size(); i++) {
            for (String note : recordNotes.get(i)) {
                files.computeIfAbsent(note, unused -> new ArrayList<>())
                        .add(entries.get(i).file());
            }
        }
        List<String> all = new ArrayList<>(notes);
        files.forEach((note, paths) -> all.add(paths.get(0).getFileName()
                + (paths.size() > 1 ? " and " + Words.counted(paths.size() - 1L, "other record") : "") + ": "
                + note));
        return new Manifest(file, entries, faults, List.copyOf(all));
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

    /** The data that a source asks for, with each reading given by its entry's index and its column's header. */
    public LoadedData data(DataSource source, ToDoubleBiFunction<Integer, String> reading) {
        PathCollector readings = new PathCollector(source, new TableFaults(source.table));
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int index = i;
            double[] row = source.indicators.stream()
                    .mapToDouble(column -> reading.applyAsDouble(index, column.header()))
                    .toArray();
            readings.add(entry.unit(), entry.line(), entry.time(), entry.levels(), row);
        }
        return readings.finish(notes, true);
    }
}
