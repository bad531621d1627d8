package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads one column of delimited text. The first row tells the delimiter, and whether there is a header. */
final class TextRecord {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|n/?a|null");
    private static final int SHOWN = 40;

    private TextRecord() {}

    static double[] read(Path file, RecordFormat format) throws IOException {
        // Lenient decoding: instruments write headers such as m/s² in their own encodings.
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            TextFiles.skipMark(text);
            DoubleStream.Builder samples = DoubleStream.builder();
            char delimiter = 0;
            int index = 0;
            int width = 0;
            long number = 0;
            long gap = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                if (line.isBlank() || line.startsWith("#")) {
                    gap = gap == 0 && width == 1 && line.isBlank() ? number : gap;
                    continue;
                }
                if (gap > 0) {
                    throw new InvalidInputException(
                            file + ":" + gap, "A sample is missing.", "Give a record without gaps.");
                }
                boolean first = delimiter == 0;
                delimiter = first ? delimiter(line) : delimiter;
                List<String> cells = cells(line, delimiter);
                if (first) {
                    width = cells.size();
                    index = index(cells, format, file + ":" + number);
                    if ((format.index().isEmpty() && format.column().isPresent()) || isHeading(cells.get(index))) {
                        continue;
                    }
                }
                if (cells.size() != width) {
                    throw new InvalidInputException(
                            file + ":" + number,
                            "The row has " + cells.size() + " cells, and the first has " + width + ".",
                            "Give each row the same columns.");
                }
                samples.add(sample(cells.get(index), delimiter, file, number));
            }
            return samples.build().toArray();
        }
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
        int index = format.index().orElse(first.indexOf(name));
        if (index < 0 || index >= first.size()) {
            throw new InvalidInputException(
                    place,
                    "There is no column '" + name + "'; the first row is " + shown(String.join(", ", first)) + ".",
                    "Set signals.column to a header, or to a number from 1 to " + first.size() + ".");
        }
        if (format.index().isEmpty() && first.lastIndexOf(name) != index) {
            throw new InvalidInputException(
                    place, "Two columns are headed '" + name + "'.", "Set signals.column to the number of one.");
        }
        return index;
    }

    private static double sample(String cell, char delimiter, Path file, long line) {
        double value = Numbers.parse(delimiter == ';' ? cell.replace(',', '.') : cell);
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
