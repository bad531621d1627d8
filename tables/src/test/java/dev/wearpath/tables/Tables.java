package dev.wearpath.tables;

import dev.wearpath.Words;
import dev.wearpath.model.Stress;
import dev.wearpath.tables.DataSource.IndicatorColumn;
import dev.wearpath.tables.DataSource.Layout;
import dev.wearpath.tables.DataSource.StressColumn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads tables of one indicator, wear, with dates counted in hours. */
final class Tables {
    static final TableFormat UNSTATED = TableFormat.unstated("data.");
    static final List<StressColumn> HEAT = List.of(new StressColumn(Stress.arrhenius("temperature", 25), "temp"));

    private Tables() {}

    static Layout wide(String... ignored) {
        return new Layout(true, "unit", "time", List.of(ignored));
    }

    static LoadedData read(Path file) {
        return read(file, UNSTATED, Layout.USUAL, List.of());
    }

    static LoadedData read(Path file, TableFormat format, Layout layout, List<StressColumn> stresses) {
        return DataReader.read(new DataSource(
                new TableFile("data", file, format),
                layout,
                "hour",
                stresses,
                List.of(new IndicatorColumn("wear", "wear"))));
    }

    /** A file of these rows, between which stands a backslash. */
    static Path write(Path folder, String rows) throws IOException {
        return Files.writeString(folder.resolve("d.csv"), rows.replace('\\', '\n'));
    }

    /** Such as "a 0=0 2=1.5, b 0=0 2=?", with each time and its reading. */
    static String paths(LoadedData loaded) {
        return loaded.data().units().stream()
                .map(unit -> unit.id()
                        + IntStream.range(0, unit.schedule().size())
                                .mapToObj(
                                        k -> " " + Words.number(unit.schedule().time(k)) + "="
                                                + (unit.hasReading(0, k) ? Words.number(unit.reading(0, k)) : "?"))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }

    static String notes(LoadedData loaded) {
        return String.join("\n", loaded.notes());
    }
}
