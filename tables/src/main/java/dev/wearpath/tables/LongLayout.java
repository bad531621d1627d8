package dev.wearpath.tables;

import dev.wearpath.model.StressLevels;
import dev.wearpath.tables.Header.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads a table with a row for each unit and time. */
final class LongLayout {
    private LongLayout() {}

    static LoadedData read(DataSource source) {
        DataSource.Layout layout = source.layout();
        List<String> wanted = new ArrayList<>(List.of(layout.unit(), layout.time()));
        source.stresses().forEach(it -> wanted.add(it.header()));
        source.indicators().forEach(it -> wanted.add(it.header()));
        Table table = Table.withHeaders(source.table(), wanted);
        Header header = table.header();
        Column unit = header.find(layout.unit(), "the unit", "data.unit");
        Column time = header.find(layout.time(), "the time", "data.time");
        StressColumns stresses = new StressColumns(table, source.stresses());
        List<Column> indicators = source.indicators().stream()
                .map(it -> header.find(
                        it.header(), "the indicator " + it.indicator(), "indicators." + it.indicator() + ".column"))
                .toList();
        table.orient(unit.index(), time.index());
        table.settle(time, stresses.columns(), indicators);
        TimeColumn times = TimeColumn.of(table, time, source.timeUnit(), row -> List.of(row.cell(unit.index())));
        Readings readings = new Readings(source, table.faults());
        double[] values = new double[indicators.size()];
        table.forEach(row -> {
            String id = table.unit(row, unit);
            double at = times.age(id, times.read(row));
            StressLevels levels = stresses.heldUntil(at, row);
            Arrays.setAll(values, j -> table.reading(row, indicators.get(j)));
            if (!id.isEmpty() && at >= 0) {
                readings.add(id, row.line(), at, levels, values);
            }
        });
        return readings.finish(
                Stream.concat(table.notes().stream(), times.note().stream()).toList());
    }
}
