package dev.wearpath.cli.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Function;

/** Reads a data file in one pass, keeping only its numbers. */
public final class DataReader {
    private DataReader() {}

    /**
     * The readings in a CSV file.
     *
     * @throws InvalidInputException with the line and column of each fault; one of the whole file has the place {@code
     *     data}
     */
    public static LoadedData read(DataSource source) {
        return withRows("data", source.file(), rows -> LongLayout.read(source, rows));
    }

    /** Reads the CSV file that a key of the study names. */
    static <T> T withRows(String key, Path file, Function<Iterator<Row>, T> layout) {
        if (file.toString().matches("(?i).*\\.(xlsx?|ods)")) {
            throw new InvalidInputException(
                    key, "This version of Wearpath does not support workbooks.", "Save the sheet as CSV.");
        }
        try (BufferedReader text = Files.newBufferedReader(file)) {
            TextFiles.skipMark(text);
            return layout.apply(rows(file, text));
        } catch (IOException e) {
            throw TextFiles.refusal(key, file, e);
        } catch (UncheckedIOException | CsvParseException e) {
            if (e.getCause() instanceof IOException cause) {
                throw TextFiles.refusal(key, file, cause);
            }
            throw new InvalidInputException(
                    key, file + " is not valid CSV: " + e.getMessage() + ".", "Check its quotation marks.");
        }
    }

    private static Iterator<Row> rows(Path file, BufferedReader text) {
        // The layout checks the number of cells itself, to report every such row.
        CsvReader<CsvRecord> csv = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text);
        return csv.stream()
                .map(record -> row(file, record))
                .filter(row -> !row.isBlankFrom(0))
                .iterator();
    }

    /** A quotation mark left open in a column of remarks would hide the rows below it in one cell. */
    private static Row row(Path file, CsvRecord record) {
        Row row = new Row(record.getStartingLineNumber(), record.getFields());
        int commas = row.cells().size() - 1;
        for (String cell : row.cells()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines()
                            .skip(1)
                            .anyMatch(line -> line.chars().filter(c -> c == ',').count() >= commas)) {
                throw new InvalidInputException(
                        file + ":" + row.line(),
                        "A quoted cell runs on over what look like further rows.",
                        "Close its quotation mark, or remove it.");
            }
        }
        return row;
    }
}
