package dev.wearpath.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user says about how a table is written; the rest is worked out from the file.
 *
 * @param prefix what stands before a setting's name where the user gives it: {@code data.}, or {@code --} for flags
 */
public record TableFormat(
        String prefix,
        Optional<String> sheet,
        Optional<Charset> encoding,
        Optional<Decimal> decimal,
        Optional<DateOrder> dates) {

    /** Nothing is said. */
    public static TableFormat unstated(String prefix) {
        return new TableFormat(prefix, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    String askForDecimal() {
        return ask("decimal", "point", " or comma");
    }

    String askForDates() {
        return ask("dates", "day-first", ", month-first or year-first");
    }

    String askForSheet(List<String> names) {
        return "Set " + prefix + "sheet to one of: " + Wording.some(names) + ".";
    }

    private String ask(String key, String choice, String others) {
        // Most studies give 'data' as a bare path, which has no room for a key.
        String example = prefix.equals("data.") ? ", as in 'data: {file: ..., " + key + ": " + choice + "}'" : "";
        return "Set " + prefix + key + " to " + choice + others + example + ".";
    }
}
