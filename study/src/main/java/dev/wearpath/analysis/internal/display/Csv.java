package dev.wearpath.analysis.internal.display;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The dialect of all our CSV files: numbers in full, and an empty cell for what is infinite or undefined. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

    private Csv() {}

    public static CsvWriter on(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    public static void flush(CsvWriter csv) {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves the writer open. */
    public static void write(Stream<List<Cell>> rows, Writer out) {
        CsvWriter csv = on(out);
        rows.forEach(row -> csv.writeRecord(row.stream().map(Csv::field).toList()));
        flush(csv);
    }

    public static String text(Stream<List<Cell>> rows) {
        StringWriter text = new StringWriter();
        write(rows, text);
        return text.toString();
    }

    private static String field(Cell cell) {
        return switch (cell.kind()) {
            case TEXT, FLAG -> words(cell.text());
            case COUNT -> Long.toString((long) cell.value());
            case REAL, MISSING -> number(cell.value());
        };
    }

    /** The shortest digits that read back as the same number, on every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String digits = NumberOutput.toString(value + 0.0, true);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** The apostrophe stops a spreadsheet from running the text as a formula. The reader passes over it in a header. */
    public static String words(String text) {
        return FORMULA.matcher(text).lookingAt() && !text.matches("-\\d+") ? "'" + text : text;
    }
}
