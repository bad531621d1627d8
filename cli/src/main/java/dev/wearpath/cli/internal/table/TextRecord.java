package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads one column of delimited text. The first row tells the delimiter, and whether there is a header. */
final class TextRecord {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|n/?a|null");
    private static final int SHOWN = 40;
    private static final long MAX_SAMPLES = 10_000_000;

    private final Path file;
    private final RecordFormat format;
    private final DoubleStream.Builder samples = DoubleStream.builder();
    private final DecimalEvidence evidence = new DecimalEvidence();
    private int index;
    private int width;
    private long last;

    private TextRecord(Path file, RecordFormat format) {
        this.file = file;
        this.format = format;
    }

    static double[] read(Path file, RecordFormat format) throws IOException {
        TextFiles.requireTableSize(file.toString(), file);
        TextRecord record = new TextRecord(file, format);
        if (Worksheet.isWorkbook(file)) {
            Worksheet.candidates(file.toString(), file, Optional.empty()).get(0).scan(Long.MAX_VALUE, record::add);
        } else {
            record.readText();
        }
        record.evidence.requireOneMark(file);
        return record.samples.build().toArray();
    }

    private void readText() throws IOException {
        try (BufferedReader text = TextFiles.open(file, TextFiles.charset(file))) {
            char delimiter = 0;
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                if (number == 1 && line.matches("sep=[,;\t]")) {
                    delimiter = line.charAt(4);
                } else if (line.startsWith("#")) {
                    last++;
                } else if (!line.isBlank()) {
                    delimiter = delimiter == 0 ? delimiter(line) : delimiter;
                    add(new Row(number, cells(line, delimiter)));
                }
            }
        }
    }

    private void add(Row row) {
        if (width == 1 && row.line() > last + 1) {
            throw new InvalidInputException(
                    file + ":" + (last + 1), "A sample is missing.", "Give a record without gaps.");
        }
        last = row.line();
        List<String> cells = row.cells();
        if (width == 0) {
            width = cells.size();
            index = index(cells, format, file + ":" + last);
            if ((format.index().isEmpty() && format.column().isPresent()) || isHeading(cells.get(index))) {
                return;
            }
        }
        if (cells.size() != width) {
            throw new InvalidInputException(
                    file + ":" + last,
                    "The row has " + cells.size() + " cells, and the first has " + width + ".",
                    "Give each row the same columns.");
        }
        if (last > MAX_SAMPLES) {
            throw new InvalidInputException(
                    file.toString(), "The record is past the limit of 10 million rows.", "Give a shorter one.");
        }
        // Instruments don't divide thousands, so either mark is decimal; a record that has both is refused.
        String cell = row.cell(index);
        evidence.add(last, cell);
        samples.add(sample(cell, file, last));
    }

    private static char delimiter(String line) {
        for (char candidate : new char[] {';', '\t', ','}) {
            if (line.indexOf(candidate) >= 0) {
                return candidate;
            }
        }
        // Spaces in a lone heading, such as "acceleration (g)", divide nothing.
        return line.strip().matches("\"[^\"]*\"|\\S+\\s+[(\\[]\\S*[)\\]]") ? ',' : ' ';
    }

    private static List<String> cells(String line, char delimiter) {
        String[] cells = delimiter == ' ' ? SPACES.split(line.strip(), -1) : line.split(String.valueOf(delimiter), -1);
        int size = cells.length;
        while (size > 1 && cells[size - 1].isBlank()) {
            size--;
        }
        return Arrays.stream(cells, 0, size).map(TextRecord::bare).toList();
    }

    private static String bare(String cell) {
        String text = cell.strip();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    private static boolean isHeading(String cell) {
        return !cell.isEmpty()
                && !cell.matches("[+-]?[.,]?\\d.*")
                && !NOT_FINITE.matcher(cell).matches();
    }

    private static int index(List<String> first, RecordFormat format, String place) {
        if (format.column().isEmpty()) {
            if (first.size() == 1) {
                return 0;
            }
            throw new InvalidInputException(
                    place,
                    "The record has " + first.size() + " columns.",
                    "Set signals.column to a header, or to a number from 1.");
        }
        String name = format.column().get();
        List<String> keys =
                first.contains(name) ? first : first.stream().map(Header::key).toList();
        String key = first.contains(name) ? name : Header.key(name);
        int index = format.index().orElse(keys.indexOf(key));
        if (index < 0 || index >= first.size()) {
            throw new InvalidInputException(
                    place,
                    "There is no column '" + name + "'; the first row is " + shown(String.join(", ", first)) + ".",
                    "Set signals.column to a header, or to a number from 1 to " + first.size() + ".");
        }
        if (format.index().isEmpty() && keys.lastIndexOf(key) != index) {
            throw new InvalidInputException(
                    place, "Two columns are headed '" + name + "'.", "Set signals.column to the number of one.");
        }
        return index;
    }

    private static double sample(String cell, Path file, long line) {
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw new InvalidInputException(
                    file + ":" + line,
                    cell.isEmpty() ? "A sample is missing." : shown(cell) + " is not a number.",
                    "Correct it, or take the record out of the manifest.");
        }
        return value;
    }

    private static String shown(String text) {
        return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text).replaceAll("\\p{Cc}", "?") + "'";
    }
}
