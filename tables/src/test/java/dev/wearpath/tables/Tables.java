package dev.wearpath.tables;

import dev.wearpath.Words;
import dev.wearpath.model.Stress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads tables of one indicator, wear, with dates counted in hours. */
final class Tables {
    static final TableFormat UNSTATED = TableFormat.DETECTED.keyPrefix("data.");
    static final Stress HEAT = Stress.arrhenius("temperature", 25);

    private Tables() {}

    static DataSource.Builder source(Path file) {
        return DataSource.builder(file)
                .place("data")
                .format(UNSTATED)
                .timeUnit("hour")
                .indicator("wear", "wear");
    }

    static LoadedData read(Path file) {
        return source(file).build().read();
    }

    static LoadedData read(Path file, TableFormat format) {
        return source(file).format(format).build().read();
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
