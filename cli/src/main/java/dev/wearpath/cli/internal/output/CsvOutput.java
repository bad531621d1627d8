package dev.wearpath.cli.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Tables as CSV: numbers in full, and an empty cell for what is infinite or undefined. */
public final class CsvOutput {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

    private CsvOutput() {}

    /** Writes a table, and leaves the writer open. */
    public static void write(Table table, Writer out) throws IOException {
        Table data = table.data();
        CsvWriter csv = on(out);
        csv.writeRecord(
                data.columns().stream().map(column -> words(column.key())).toList());
        for (List<Cell> row : data.rows()) {
            csv.writeRecord(row.stream().map(CsvOutput::field).toList());
        }
        csv.flush();
    }

    /** A writer of records in the dialect of all our files. */
    static CsvWriter on(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** The shortest digits that read back as the same number, on every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String digits = NumberOutput.toString(value + 0.0, true);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    private static String field(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return words(text.text());
        }
        if (cell instanceof Cell.Flag flag) {
            return flag.text();
        }
        if (cell instanceof Cell.Count count) {
            return Long.toString(count.value());
        }
        return cell instanceof Cell.Real real ? number(real.value()) : "";
    }

    /** The apostrophe stops a spreadsheet from running the text as a formula. The reader passes over it in a header. */
    static String words(String text) {
        return FORMULA.matcher(text).lookingAt() && !text.matches("-\\d+") ? "'" + text : text;
    }
}
