package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How a test's records are read.
 *
 * @param column a header, or a number from 1; may be left out where there is only one
 * @param sampleRate in hertz; WAV files carry their own
 * @param table for records that are text or workbooks
 */
public record RecordFormat(Optional<String> column, OptionalDouble sampleRate, TableFormat table) {
    /** A record's samples, which are not copied. */
    public static final class Samples {
        private final double[] values;
        private final double rate;

        Samples(double[] values, double rate) {
            this.values = values;
            this.rate = rate;
        }

        /** The samples, in order. */
        public double[] values() {
            return values;
        }

        /** Samples in a second. */
        public double rate() {
            return rate;
        }
    }

    /**
     * Reads a record.
     *
     * @param listed the manifest's file and line, for a record that can't be opened
     * @param notes takes what is assumed or left out, in words that fit any record
     */
    public Samples read(Path file, String listed, Consumer<String> notes) {
        if (!Files.exists(file)) {
            throw new InvalidInputException(
                    listed, "There is no file " + file + ".", "Check the path; it counts from the manifest's folder.");
        }
        TableFile record = new TableFile(file.toString(), file, table);
        try {
            if (file.toString().matches("(?i).*\\.wave?")) {
                return WavRecord.read(record, this);
            }
        } catch (IOException e) {
            throw TextFiles.refusal(listed, file, e);
        }
        double rate = sampleRate.orElseThrow(() -> new InvalidInputException(
                "signals", "'sample_rate' is missing, and text records carry none.", "Add it, in hertz."));
        return new Samples(TextRecord.read(record, this, notes), rate);
    }

    /** The column's index, if it is given by its number. */
    OptionalInt index() {
        return column.filter(text -> text.matches("\\d{1,9}")).stream()
                .mapToInt(text -> Integer.parseInt(text) - 1)
                .findAny();
    }

    /** The column's header, if it is given by that. */
    Optional<String> header() {
        return index().isPresent() ? Optional.empty() : column;
    }
}
