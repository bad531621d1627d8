package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.Header.Column;
import dev.wearpath.model.StressLevels;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table with a row for each time and a column for each unit. A stress's column holds for all units. */
final class WideLayout {
    private static final Pattern NO_UNIT =
            Pattern.compile("mean|average|avg|median|min|max|sd|std|stdev|sum|total|(note|remark|comment)s?");

    private WideLayout() {}

    static LoadedData read(DataSource source) {
        if (source.indicators().size() != 1) {
            throw new InvalidInputException(
                    "data.layout", "A wide table holds one indicator.", "Use the long layout for several.");
        }
        Table table = Table.open("data", source.file(), source.format(), List.of(source.timeColumn()));
        Header header = table.header();
        header.requireColumns();
        Column time = header.find(source.timeColumn(), "the time", "data.time");
        StressColumns stresses = new StressColumns(table, source.stresses());
        List<Column> units = header.unused().stream()
                .filter(name -> !NO_UNIT.matcher(Header.key(name)).matches())
                .distinct()
                .map(name -> header.find(name, "a unit", ""))
                .toList();
        table.settle(
                time, Stream.concat(stresses.columns().stream(), units.stream()).toList());
        TimeColumn times = new TimeColumn(
                table,
                time,
                source.format().timeUnit(),
                row -> units.stream()
                        .filter(unit -> !row.isMissed(unit.index()))
                        .map(Column::header)
                        .toList());
        Readings readings = new Readings(source, table.faults());
        table.forEach(row -> {
            header.requireHeaded(row);
            double moment = times.read(row);
            for (Column unit : units) {
                double at = times.age(unit.header(), moment);
                double[] value = {table.reading(row, unit)};
                if (at >= 0) {
                    StressLevels levels = at == 0 ? StressLevels.none() : stresses.levels(row);
                    readings.add(unit.header(), row.line(), at, levels, value);
                }
            }
        });
        table.note("These columns are read as units: "
                + Readings.some(units.stream().map(Column::header).toList()) + ".");
        return readings.finish(header.unused(), table.notes());
    }
}
