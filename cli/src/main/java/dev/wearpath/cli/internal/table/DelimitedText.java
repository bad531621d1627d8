package dev.wearpath.cli.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that is split at one delimiter. */
record DelimitedText(String key, Path file, Charset charset, char delimiter) implements RowSource {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[,;\t]*");

    /** The ways to split a file: one, if its first line says how. */
    static List<RowSource> candidates(String key, Path file, Charset charset) throws IOException {
        try (BufferedReader text = TextFiles.open(file, charset)) {
            char[] start = new char[200];
            String first = new String(start, 0, Math.max(0, text.read(start)))
                    .lines()
                    .findFirst()
                    .orElse("");
            Matcher declared = DECLARED.matcher(first);
            return (declared.matches() ? declared.group(1) : ",;\t|")
                    .chars()
                    .<RowSource>mapToObj(c -> new DelimitedText(key, file, charset, (char) c))
                    .toList();
        }
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void scan(long limit, Consumer<Row> action) {
        try (BufferedReader text = TextFiles.open(file, charset)) {
            // The table checks the number of cells itself, to report every such row.
            CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(record -> new Row(record.getStartingLineNumber(), record.getFields()))
                    .filter(row -> !row.isBlankFrom(0))
                    .limit(limit)
                    .forEach(action);
        } catch (IOException e) {
            throw TextFiles.refusal(key, file, e);
        } catch (UncheckedIOException | CsvParseException e) {
            if (e.getCause() instanceof IOException cause) {
                throw TextFiles.refusal(key, file, cause);
            }
            throw new InvalidInputException(
                    key,
                    file + " is not valid CSV, or is past the limit for a row"
                            + String.valueOf(e.getMessage()).replaceFirst(".*?( in line \\d+)?$", "$1") + ".",
                    "Check its quotation marks.");
        }
    }
}
