package dev.wearpath.cli.internal.table;

import dev.wearpath.cli.internal.table.Header.Column;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads a table with a row for each unit and time. */
final class LongLayout {
    private LongLayout() {}

    static LoadedData read(DataSource source) {
        List<String> wanted = new ArrayList<>(List.of(source.unitColumn(), source.timeColumn()));
        source.stresses().forEach(it -> wanted.add(it.header()));
        source.indicators().forEach(it -> wanted.add(it.header()));
        Table table = Table.open("data", source.file(), source.format(), wanted);
        Header header = table.header();
        header.requireColumns();
        Column unit = header.find(source.unitColumn(), "the unit", "data.unit");
        Column time = header.find(source.timeColumn(), "the time", "data.time");
        StressColumns stresses = new StressColumns(table, source.stresses());
        List<Column> indicators = source.indicators().stream()
                .map(it -> header.find(
                        it.header(), "the indicator " + it.indicator(), "indicators." + it.indicator() + ".column"))
                .toList();
        table.settle(
                time,
                Stream.concat(stresses.columns().stream(), indicators.stream()).toList());
        TimeColumn times =
                new TimeColumn(table, time, source.format().timeUnit(), row -> List.of(row.cell(unit.index())));
        Readings readings = new Readings(source, table.faults());
        double[] values = new double[indicators.size()];
        table.forEach(row -> {
            String id = table.unit(row, unit);
            double at = times.age(id, times.read(row));
            // No interval ends at time 0, so that row's stress was never held.
            StressLevels levels = at == 0 ? StressLevels.none() : stresses.levels(row);
            Arrays.setAll(values, j -> table.reading(row, indicators.get(j)));
            if (!id.isEmpty() && at >= 0) {
                readings.add(id, row.line(), at, levels, values);
            }
        });
        return readings.finish(header.unused(), table.notes());
    }
}
