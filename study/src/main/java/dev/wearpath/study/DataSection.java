package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.DataSource.IndicatorColumn;
import dev.wearpath.tables.DataSource.Layout;
import dev.wearpath.tables.DataSource.StressColumn;
import dev.wearpath.tables.DateOrder;
import dev.wearpath.tables.Decimal;
import dev.wearpath.tables.LoadedData;
import dev.wearpath.tables.TableFile;
import dev.wearpath.tables.TableFormat;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads {@code data}. */
final class DataSection {
    private static final String KEY = "data";

    private DataSection() {}

    static Optional<DataSource> read(Value section, ModelSection form, Path study, String timeUnit) {
        if (!(section.node() instanceof Node.Mapping)) {
            return path(section, study)
                    .map(file -> new TableFile(KEY, file, TableFormat.unstated(KEY + ".")))
                    .map(table -> source(table, Layout.USUAL, timeUnit, form));
        }
        return section.keys(keys -> {
            Optional<Path> file =
                    keys.required("file", "Add the file of the readings.").flatMap(value -> path(value, study));
            Layout layout = layout(keys);
            TableFormat format = format(KEY, keys, true);
            return file.map(found -> source(new TableFile(KEY, found, format), layout, timeUnit, form));
        });
    }

    private static Layout layout(Keys keys) {
        String unit = keys.optional("unit").flatMap(Value::text).orElse(Layout.USUAL.unit());
        String time = keys.optional("time").flatMap(Value::text).orElse(Layout.USUAL.time());
        boolean wide = keys.optional("layout")
                .flatMap(value -> value.choice(List.of("long", "wide")))
                .equals(Optional.of("wide"));
        List<String> ignored = keys.optional("ignore")
                .flatMap(value -> wide
                        ? value.distinctList(Value::text)
                        : value.<List<String>>refuse(
                                "A long table's columns are read only if the study names them.", "Remove 'ignore'."))
                .orElse(List.of());
        return new Layout(wide, unit, time, ignored);
    }

    /** The keys of a section that say how a table is written; {@code dates} is one if the table has times. */
    static TableFormat format(String section, Keys keys, boolean timed) {
        return new TableFormat(
                section + ".",
                keys.optional("sheet").flatMap(Value::text),
                keys.optional("encoding").flatMap(DataSection::encoding),
                keys.optional("decimal").flatMap(value -> value.choice(Decimal.class)),
                timed ? keys.optional("dates").flatMap(value -> value.choice(DateOrder.class)) : Optional.empty());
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

    /** A table with the model's stresses and indicators. */
    static DataSource source(TableFile table, Layout layout, String timeUnit, ModelSection form) {
        return new DataSource(
                table,
                layout,
                timeUnit,
                form.stresses().stream()
                        .flatMap(entry -> entry.stress().map(it -> new StressColumn(it, entry.column())).stream())
                        .toList(),
                form.indicators().stream()
                        .map(entry -> new IndicatorColumn(entry.name(), entry.column()))
                        .toList());
    }
}
