package dev.wearpath.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** How a table is written, as far as the user says; the rest is worked out from the file. Immutable. */
public final class TableFormat {
    /** Nothing is said. */
    public static final TableFormat DETECTED =
            new TableFormat("", Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    final String prefix;
    final Optional<String> sheet;
    final Optional<Charset> encoding;
    final Optional<DecimalMark> decimal;
    final Optional<DateOrder> dates;

    private TableFormat(
            String prefix,
            Optional<String> sheet,
            Optional<Charset> encoding,
            Optional<DecimalMark> decimal,
            Optional<DateOrder> dates) {
        this.prefix = prefix;
        this.sheet = sheet;
        this.encoding = encoding;
        this.decimal = decimal;
        this.dates = dates;
    }

    /** With this sheet of a workbook. */
    public TableFormat sheet(String name) {
        return new TableFormat(prefix, Optional.of(name), encoding, decimal, dates);
    }

    /** With this encoding of a text file. */
    public TableFormat encoding(Charset charset) {
        return new TableFormat(prefix, sheet, Optional.of(charset), decimal, dates);
    }

    /** With this mark before the decimals. */
    public TableFormat decimal(DecimalMark mark) {
        return new TableFormat(prefix, sheet, encoding, Optional.of(mark), dates);
    }

    /** With this order of day, month and year. */
    public TableFormat dates(DateOrder order) {
        return new TableFormat(prefix, sheet, encoding, decimal, Optional.of(order));
    }

    /** With what messages put before a setting's name: {@code data.} for a study's keys, or {@code --} for flags. */
    public TableFormat keyPrefix(String text) {
        return new TableFormat(text, sheet, encoding, decimal, dates);
    }

    String askForDecimal() {
        return ask("decimal", "point", " or comma");
    }

    String askForDates() {
        return ask("dates", "day-first", ", month-first or year-first");
    }

    String askForSheet(List<String> names) {
        return "Set " + prefix + "sheet to one of: " + Excerpts.some(names) + ".";
    }

    private String ask(String key, String choice, String others) {
        // Most studies give 'data' as a bare path, which has no room for a key.
        String example = prefix.equals("data.") ? ", as in 'data: {file: ..., " + key + ": " + choice + "}'" : "";
        return "Set " + prefix + key + " to " + choice + others + example + ".";
    }
}
