package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.PATH;
import static dev.wearpath.study.internal.Types.TEXT;
import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.model.Indicator;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Types;
import dev.wearpath.study.internal.Value;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.DateOrder;
import dev.wearpath.tables.DecimalMark;
import dev.wearpath.tables.TableFormat;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The keys of {@code data}, and those that say how any table is written. */
final class DataKeys {
    /** Of any table. */
    static final Section FORMAT = new Section();

    private static final Key<String> SHEET =
            FORMAT.optional("sheet", TEXT, "The sheet to read, in a workbook with several.");
    private static final Key<Charset> ENCODING =
            FORMAT.optional("encoding", TEXT.map(DataKeys::charset), "The text's encoding, such as windows-1250.");
    private static final Key<DecimalMark> DECIMAL =
            FORMAT.optional("decimal", Types.choice(DecimalMark.class), "The mark before a number's decimals.");

    /** Of a table that has times. */
    static final Section TIMED_FORMAT = new Section().include(FORMAT);

    private static final Key<DateOrder> DATES =
            TIMED_FORMAT.optional("dates", Types.choice(DateOrder.class), "The order of day, month and year.");

    private static final Section KEYS = new Section();
    private static final Key<Path> FILE = KEYS.required("file", PATH, "The file of the readings.");
    private static final Key<String> UNIT = KEYS.optional("unit", TEXT, "The header of the units' names.");
    private static final Key<String> TIME = KEYS.optional("time", TEXT, "The header of the times.");
    private static final Key<String> LAYOUT = KEYS.optional(
            "layout", Types.word(List.of("long", "wide")), "A row for each unit and time, or a column for each unit.");
    private static final Key<List<String>> IGNORE =
            KEYS.optional("ignore", TEXT.distinctList(), "The columns of a wide table that are not units.");

    static final Type<DataSource> TYPE = new Type<>(
                    value -> source(PATH.read(value), value, TableFormat.DETECTED.keyPrefix(value.path() + "."))
                            .build(),
                    PATH.schema())
            .orMapping(KEYS.include(TIMED_FORMAT).type(DataKeys::read));

    private DataKeys() {}

    private static DataSource read(Fields keys) {
        boolean wide = keys.find(LAYOUT).equals(Optional.of("wide"));
        if (!wide) {
            keys.forbid(IGNORE, "A long table's columns are read only if the study names them.", "Remove 'ignore'.");
        }
        DataSource.Builder source = source(keys.get(FILE), keys.value(), format(keys));
        keys.find(UNIT).ifPresent(source::unit);
        keys.find(TIME).ifPresent(source::time);
        return (wide ? source.wide(keys.find(IGNORE).orElse(List.of())) : source).build();
    }

    static TableFormat format(Fields keys) {
        TableFormat format = TableFormat.DETECTED.keyPrefix(keys.value().path() + ".");
        format = keys.find(SHEET).map(format::sheet).orElse(format);
        format = keys.find(ENCODING).map(format::encoding).orElse(format);
        format = keys.find(DECIMAL).map(format::decimal).orElse(format);
        return keys.find(DATES).map(format::dates).orElse(format);
    }

    /** A table with the model's stresses and indicators, whose faults as a whole are reported at {@code place}. */
    static DataSource.Builder source(Path file, Value place, TableFormat format) {
        Fields study = place.around();
        List<Entry<Indicator>> indicators = ModelKeys.indicators(study);
        if (indicators.isEmpty()) {
            throw new Value.Reported();
        }
        DataSource.Builder source = DataSource.builder(file)
                .place(place.path())
                .format(format)
                .timeUnit(study.find(StudyKeys.TIME_UNIT).orElse(""));
        ModelKeys.stresses(study).values().forEach(entry -> source.stress(entry.part(), entry.header()));
        indicators.forEach(entry -> source.indicator(entry.name(), entry.header()));
        return source;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw refusal("'" + name + "' is not an encoding.", "Give one such as utf-8 or windows-1250.");
        }
    }
}
