package dev.wearpath.cli.internal.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.DataSource;
import dev.wearpath.cli.internal.table.DataSource.IndicatorColumn;
import dev.wearpath.cli.internal.table.DataSource.StressColumn;
import dev.wearpath.cli.internal.table.LoadedData;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads {@code data}. */
final class DataSection {
    private static final String UNIT = "unit";
    private static final String TIME = "time";

    private DataSection() {}

    static Optional<DataSource> read(Value section, ModelSection form, Path study) {
        if (!(section.node() instanceof Node.Mapping)) {
            return path(section, study).map(file -> source(file, form));
        }
        return section.keys(keys -> {
            Optional<Path> file =
                    keys.required("file", "Add the CSV file of the readings.").flatMap(value -> path(value, study));
            String unit = keys.optional("unit").flatMap(Value::text).orElse(UNIT);
            String time = keys.optional("time").flatMap(Value::text).orElse(TIME);
            keys.optional("layout").ifPresent(value -> value.choice(List.of("long"), "wide"));
            keys.unsupported("sheet");
            return file.map(found -> source(found, unit, time, form));
        });
    }

    static LoadedData load(DataSource source, Document document) {
        try {
            return document.load(source);
        } catch (InvalidInputException refusal) {
            throw document.locate(refusal);
        }
    }

    static Optional<Path> path(Value value, Path study) {
        return value.text().flatMap(text -> {
            try {
                return Optional.of(study.resolveSibling(text));
            } catch (InvalidPathException e) {
                return value.refuse("'" + text + "' is not a path here: " + e.getReason() + ".", "Rename the file.");
            }
        });
    }

    /** A file with the default headers for unit and time. */
    static DataSource source(Path file, ModelSection form) {
        return source(file, UNIT, TIME, form);
    }

    private static DataSource source(Path file, String unit, String time, ModelSection form) {
        return new DataSource(
                file,
                unit,
                time,
                form.stresses().stream()
                        .flatMap(entry -> entry.stress().map(it -> new StressColumn(it, entry.column())).stream())
                        .toList(),
                form.indicators().stream()
                        .map(entry -> new IndicatorColumn(entry.name(), entry.column()))
                        .toList());
    }
}
