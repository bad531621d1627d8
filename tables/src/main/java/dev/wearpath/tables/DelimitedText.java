package dev.wearpath.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text that is split at one delimiter. A run of spaces counts as one.
 *
 * @param declared whether the first line names the delimiter, and so is no row
 * @param padded whether spaces stand around quoted cells, which takes a slower parser
 */
record DelimitedText(TableFile file, Charset charset, char delimiter, boolean declared, boolean padded)
        implements RowSource {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[,;\t]*(\\R|$)");
    private static final Pattern LINE = Pattern.compile("line (\\d{1,18})");
    private static final int LOOKED_AT = 1 << 16;

    /** The ways to split a file: at each of the delimiters that it holds, unless its first line says how. */
    static List<RowSource> candidates(TableFile file, Charset charset, String delimiters) throws IOException {
        String start;
        try (BufferedReader text = TextFiles.open(Files.newInputStream(file.path()), charset)) {
            char[] block = new char[LOOKED_AT];
            start = new String(block, 0, Math.max(0, text.read(block)));
        }
        if (start.indexOf('\0') >= 0) {
            throw file.refusal("is neither text nor an xlsx workbook", "Save it as CSV or xlsx.");
        }
        Matcher first = DECLARED.matcher(start);
        boolean declared = first.lookingAt();
        List<RowSource> found = new ArrayList<>();
        for (char delimiter : (declared ? first.group(1) : delimiters).toCharArray()) {
            if (start.indexOf(delimiter) >= 0) {
                boolean padded =
                        delimiter != ' ' && (start.contains(delimiter + " \"") || start.contains("\" " + delimiter));
                found.add(new DelimitedText(file, charset, delimiter, declared, padded));
            }
        }
        return found.isEmpty() ? List.of(new DelimitedText(file, charset, ',', false, false)) : found;
    }

    /** The same text, with each line as one cell. */
    DelimitedText unsplit() {
        return new DelimitedText(file, charset, '\0', declared, false);
    }

    @Override
    public void scan(Predicate<Row> action) {
        try (BufferedReader text = TextFiles.open(Files.newInputStream(file.path()), charset)) {
            // Callers check the number of cells themselves, to report every such row.
            CsvReader<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(padded)
                    .maxBufferSize(SizeLimit.ROW_LENGTH.most)
                    .build(
                            CsvRecordHandler.of(limits -> limits.maxFields(SizeLimit.COLUMNS.most)
                                    .maxFieldSize(SizeLimit.CELL_LENGTH.most)
                                    .maxRecordSize(SizeLimit.ROW_LENGTH.most)),
                            text);
            for (CsvRecord record : records) {
                Row row =
                        new Row(record.getStartingLineNumber(), delimiter == ' ' ? words(record) : record.getFields());
                if (row.width() > 0 && !(declared && row.line() == 1) && !action.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (UncheckedIOException | CsvParseException e) {
            throw e.getCause() instanceof IOException cause ? file.unreadable(cause) : refusal(e);
        }
    }

    /** A heading such as "# time (s)" is one cell. */
    private static List<String> words(CsvRecord record) {
        List<String> words = new ArrayList<>();
        for (String word : record.getFields()) {
            int last = words.size() - 1;
            if (last >= 0
                    && (word.startsWith("(")
                            || word.startsWith("[")
                            || words.get(last).equals("#"))) {
                words.set(last, words.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }

    /** The library tells its faults apart only in words. */
    private InvalidInputException refusal(RuntimeException e) {
        String said = e.getMessage() + " " + e.getCause();
        Matcher line = LINE.matcher(said);
        long at = line.find() ? Long.parseLong(line.group(1)) : 1;
        if (said.contains(" fields")) {
            return SizeLimit.COLUMNS.refusal(file);
        }
        if (said.contains("max record size")) {
            return SizeLimit.ROW_LENGTH.refusal(file);
        }
        return said.contains(" size")
                ? file.refusal(
                        at,
                        "A cell is past the limit of " + Words.count(SizeLimit.CELL_LENGTH.most) + " characters.",
                        "Shorten it, or close its quotation mark.")
                : file.refusal(at, "The row is not valid CSV.", "Check its quotation marks.");
    }
}
