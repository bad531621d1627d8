package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the samples in one column of a text file or a sheet. */
final class TextRecord {
    private static final String REMEDY = "Correct it, or take the record out of the manifest.";

    private final TableFile file;
    private final RecordLayout layout;
    private final Optional<DecimalMark> decimal;
    private final DecimalEvidence evidence;
    private final DoubleStream.Builder samples = DoubleStream.builder();
    private final long firstLine;
    private long lastLine;
    private boolean percent;

    /** The first row of text below the samples, which is a fault if more of them follow. */
    private @Nullable Row footer;

    private TextRecord(TableFile file, RecordLayout layout, Optional<DecimalMark> decimal) {
        this.file = file;
        this.layout = layout;
        this.decimal = decimal;
        RowSource source = layout.head().source();
        // A lone column gives no more cause to doubt its points than a comma-separated one.
        evidence = new DecimalEvidence(file, layout.width() == 1 ? ',' : source.delimiter());
        firstLine = layout.head().rows().get(layout.start()).line();
        lastLine = firstLine - 1;
        source.scan(this::add);
    }

    /** One pass serves, unless it turns out that marks divide thousands. */
    static double[] read(TableFile file, RecordFormat format, Consumer<String> notes) {
        RecordLayout layout = RecordLayout.of(file, format, notes);
        TextRecord record = new TextRecord(file, layout, file.format().decimal);
        if (record.decimal.isEmpty()) {
            DecimalMark found = record.evidence.decide(notes);
            if (record.evidence.dividesThousands(found)) {
                record = new TextRecord(file, layout, Optional.of(found));
            }
        }
        if (record.footer != null) {
            notes.accept("The text below the samples is left out.");
        }
        if (record.percent) {
            notes.accept("Cells shown as percentages are read as fractions, so 5% is 0.05.");
        }
        return record.samples.build().toArray();
    }

    private boolean add(Row row) {
        if (row.line() < firstLine) {
            return true;
        }
        int column = layout.column();
        if (row.isComment() && row.filled().get(0).matches("(?s)#(?![A-Z/0]+[!?]?$).*")) {
            lastLine++;
            return true;
        }
        if (!row.isNumeric(column) && isText(row)) {
            footer = footer == null ? row : footer;
            return true;
        }
        if (footer != null) {
            throw notANumber(footer, footer.filled().get(0));
        }
        if (layout.width() == 1 && row.line() > lastLine + 1) {
            throw file.refusal(lastLine + 1, "A sample is missing.", "Give a record without gaps.");
        }
        lastLine = row.line();
        double sample = decimal.isPresent() ? row.number(column, decimal.get()) : row.number(column);
        if (Double.isNaN(sample)) {
            throw notANumber(row, row.cell(column));
        }
        if (row.width() != layout.width() && !(layout.head().source() instanceof Worksheet)) {
            requireWidth(row);
        }
        evidence.add(row, column);
        percent |= row.marks().percent().get(column);
        samples.add(sample);
        return true;
    }

    private static boolean isText(Row row) {
        return IntStream.range(0, row.width()).noneMatch(row::isNumeric)
                && !(row.width() == 1 && (row.isMissed(0) || row.isComment()));
    }

    /** A cell too few or too many may have moved the others. Text at the end is a remark, and moves none. */
    private void requireWidth(Row row) {
        boolean moved = row.width() < layout.width()
                ? row.cells().size() < layout.width()
                : IntStream.range(layout.width(), row.width()).anyMatch(row::isNumeric);
        if (moved) {
            throw file.refusal(
                    row.line(),
                    "The row has " + Words.counted(row.width(), "cell") + ", and others have " + layout.width() + ".",
                    "Give each row the same columns.");
        }
    }

    private InvalidInputException notANumber(Row row, String cell) {
        return file.refusal(
                row.line(),
                cell.isEmpty() ? "A sample is missing." : Excerpts.quoted(cell) + " is not a number.",
                REMEDY);
    }
}
