package dev.wearpath.cli.internal.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.DataSource;
import dev.wearpath.cli.internal.table.DataSource.IndicatorColumn;
import dev.wearpath.cli.internal.table.DataSource.StressColumn;
import dev.wearpath.cli.internal.table.Decimal;
import dev.wearpath.cli.internal.table.LoadedData;
import dev.wearpath.cli.internal.table.TableFormat;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads {@code data}. */
final class DataSection {
    private static final String UNIT = "unit";
    private static final String TIME = "time";

    private DataSection() {}

    static Optional<DataSource> read(Value section, ModelSection form, Path study, String timeUnit) {
        if (!(section.node() instanceof Node.Mapping)) {
            return path(section, study).map(file -> source(file, form, plain(timeUnit)));
        }
        return section.keys(keys -> {
            Optional<Path> file =
                    keys.required("file", "Add the file of the readings.").flatMap(value -> path(value, study));
            String unit = keys.optional("unit").flatMap(Value::text).orElse(UNIT);
            String time = keys.optional("time").flatMap(Value::text).orElse(TIME);
            boolean wide = keys.optional("layout")
                    .flatMap(value -> value.choice(List.of("long", "wide")))
                    .equals(Optional.of("wide"));
            TableFormat format = format(keys, wide, timeUnit);
            return file.map(found -> source(found, unit, time, form, format));
        });
    }

    private static TableFormat plain(String timeUnit) {
        return new TableFormat(false, Optional.empty(), Optional.empty(), Optional.empty(), timeUnit);
    }

    /** The keys that say how a table is written. */
    static TableFormat format(Keys keys, boolean wide, String timeUnit) {
        return new TableFormat(
                wide,
                keys.optional("sheet").flatMap(Value::text),
                keys.optional("encoding").flatMap(DataSection::encoding),
                keys.optional("decimal").flatMap(value -> value.choice(Decimal.class)),
                timeUnit);
    }

    private static Optional<Charset> encoding(Value value) {
        return value.text().flatMap(name -> {
            try {
                return Optional.of(Charset.forName(name));
            } catch (IllegalArgumentException e) {
                return value.refuse("'" + name + "' is not an encoding.", "Give one such as utf-8 or windows-1250.");
            }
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
    static DataSource source(Path file, ModelSection form, TableFormat format) {
        return source(file, UNIT, TIME, form, format);
    }

    private static DataSource source(Path file, String unit, String time, ModelSection form, TableFormat format) {
        return new DataSource(
                file,
                unit,
                time,
                form.stresses().stream()
                        .flatMap(entry -> entry.stress().map(it -> new StressColumn(it, entry.column())).stream())
                        .toList(),
                form.indicators().stream()
                        .map(entry -> new IndicatorColumn(entry.name(), entry.column()))
                        .toList(),
                format);
    }
}
