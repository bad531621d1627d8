package dev.wearpath.tables;

import dev.wearpath.Words;
import dev.wearpath.tables.Header.Column;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the samples of a record are. Unlike a table of readings it may have no headers, so its numbers must tell.
 *
 * @param head the record's first rows, in the sheet or under the delimiter that was chosen
 * @param column that of the samples
 * @param width the number of cells in a row of samples
 * @param start the index in the head of the first such row
 */
record RecordLayout(FirstRows head, int column, int width, int start) {
    /** In order of trust: commas and spaces also stand within cells. */
    private static final String DELIMITERS = ";\t|, ";

    private static final Pattern NO_VALUE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#?n/?a|null|-");
    private static final Pattern ONE_NUMBER_OR_TWO = Pattern.compile("[+-]?\\d+(,\\d+([eE][+-]?\\d+)?)?");
    private static final Pattern ONE_NUMBER = Pattern.compile("-0,.*|.*,0\\d.*|.*[eE].*");

    static RecordLayout of(TableFile file, RecordFormat format, Consumer<String> notes) {
        List<FirstRows> heads = file.heads(DELIMITERS, notes);
        FirstRows head =
                heads.get(0).source() instanceof Worksheet ? sheet(file, heads, notes) : text(file, heads, format);
        int width = head.width();
        OptionalInt named = format.header().stream()
                .mapToInt(name -> headingIndex(file, head, name))
                .findAny();
        int column = named.isPresent()
                ? namedColumn(
                        file, head.rows().get(named.getAsInt()), format.header().orElseThrow(), head)
                : numberedColumn(file, head, format.index());
        List<Integer> numeric = head.numericColumns();
        int start = IntStream.range(named.orElse(-1) + 1, head.rows().size())
                .filter(i -> isSample(head, head.rows().get(i), numeric, column))
                .findFirst()
                .orElseThrow(() -> file.refusal(
                        "has no numbers in column " + (column + 1), "Check signals.column, and the file."));
        if (start > 1) {
            notes.accept("The rows above the samples are left out.");
        }
        return new RecordLayout(head, column, width, start);
    }

    private static FirstRows sheet(TableFile file, List<FirstRows> heads, Consumer<String> notes) {
        List<FirstRows> numeric =
                heads.stream().filter(head -> !head.numericColumns().isEmpty()).toList();
        List<FirstRows> candidates = numeric.isEmpty() ? heads.subList(0, 1) : numeric;
        Worksheet.requireOne(file, candidates, "has numbers on several sheets", notes);
        return candidates.get(0);
    }

    private static FirstRows text(TableFile file, List<FirstRows> heads, RecordFormat format) {
        DelimitedText any = (DelimitedText) heads.get(0).source();
        if (any.declared()) {
            return heads.get(0);
        }
        List<FirstRows> splitting =
                heads.stream().filter(head -> head.width() > 1).toList();
        if (splitting.isEmpty()) {
            // A delimiter may end each row; one that stands only in a heading divides nothing.
            return heads.stream()
                    .filter(head ->
                            head.tail().stream().allMatch(row -> row.cells().size() > 1))
                    .findFirst()
                    .orElseGet(() -> unsplit(any));
        }
        FirstRows first = splitting.get(0);
        if (first.source().delimiter() != ',') {
            return first;
        }
        FirstRows best = Collections.max(splitting, Comparator.comparingDouble(RecordLayout::shareOfNumbers));
        return best.source().delimiter() == ',' && best.width() == 2 && hasDecimalCommas(file, best, format)
                ? unsplit(any)
                : best;
    }

    private static FirstRows unsplit(DelimitedText text) {
        return FirstRows.of(text.unsplit()).orElseThrow();
    }

    private static double shareOfNumbers(FirstRows head) {
        return head.tail().stream()
                .flatMap(row -> row.filled().stream())
                .mapToInt(
                        cell -> Double.isNaN(DecimalMark.plain(cell.replace(',', '.'))) && !Dates.isDate(cell) ? 0 : 1)
                .average()
                .orElse(0);
    }

    /** Whether rows such as 0,123 are one number each, and not two. */
    private static boolean hasDecimalCommas(TableFile file, FirstRows head, RecordFormat format) {
        Function<Row, String> line = row -> String.join(",", row.cells()).strip();
        List<Row> rows = head.rows().stream()
                .dropWhile(row -> !ONE_NUMBER_OR_TWO.matcher(line.apply(row)).matches())
                .toList();
        List<Row> samples = rows.stream()
                .filter(row -> ONE_NUMBER_OR_TWO.matcher(line.apply(row)).matches())
                .toList();
        if (samples.isEmpty()
                || head.tail().stream()
                        .anyMatch(row -> row.width() == 2
                                && !Double.isNaN(row.number(0) + row.number(1))
                                && !ONE_NUMBER_OR_TWO.matcher(line.apply(row)).matches())) {
            return false;
        }
        if (file.format().decimal.isPresent()) {
            return file.format().decimal.get() == DecimalMark.COMMA;
        }
        int above = head.rows().size() - rows.size() - 1;
        boolean twoHeaders = above >= 0 && head.rows().get(above).filled().size() == 2;
        boolean two = twoHeaders || format.index().orElse(0) == 1;
        boolean one = (above >= 0 && !two)
                || samples.stream()
                        .anyMatch(row -> ONE_NUMBER.matcher(line.apply(row)).matches());
        if (one == two) {
            throw file.refusal(
                    samples.get(0).line(),
                    Excerpts.quoted(line.apply(samples.get(0))) + " is ambiguous: it may be one number or two.",
                    file.format().askForDecimal());
        }
        return one;
    }

    /** The last row with this header above the samples, since a title may have it too. */
    private static int headingIndex(TableFile file, FirstRows head, String name) {
        List<Integer> numeric = head.numericColumns();
        int found = -1;
        int end = 0;
        for (; end < head.rows().size(); end++) {
            Row row = head.rows().get(end);
            if (row.filled().stream().anyMatch(cell -> Header.same(cell, name))) {
                found = end;
            } else if (found >= 0 && isSample(head, row, numeric, -1)) {
                break;
            }
        }
        if (found < 0) {
            Row shown = head.rows().stream()
                    .filter(row -> row.width() == head.width())
                    .findFirst()
                    .orElseThrow();
            throw file.refusal(
                    shown.line(),
                    "There is no column '" + name + "' among " + Excerpts.some(shown.filled()) + ".",
                    "Set signals.column to a header, or to a number from 1 to " + head.width() + ".");
        }
        return found;
    }

    private static int namedColumn(TableFile file, Row headings, String name, FirstRows head) {
        List<Column> found = new Header(headings, new TableFaults(file)).matching(name);
        boolean loose = head.source().delimiter() == ' ';
        if (found.size() > 1 || headings.width() < head.width() || (loose && headings.width() > head.width())) {
            throw file.refusal(
                    headings.line(),
                    found.size() > 1
                            ? "Two columns are headed '" + name + "'."
                            : "There are " + Words.counted(headings.width(), "header") + " over " + head.width()
                                    + " columns.",
                    "Set signals.column to the column's number.");
        }
        return found.get(0).index();
    }

    private static int numberedColumn(TableFile file, FirstRows head, OptionalInt index) {
        int width = head.width();
        if (index.orElse(width == 1 ? 0 : width) >= width) {
            throw file.refusal(
                    "has " + Words.counted(width, "column"),
                    "Set signals.column to a header, or to a number from 1 to " + width + ".");
        }
        return index.orElse(0);
    }

    /** A title such as "Rate,25600" has text where the samples' rows have numbers. A first sample may be faulty. */
    private static boolean isSample(FirstRows head, Row row, List<Integer> numeric, int column) {
        IntPredicate number = i -> row.isNumeric(i) && (i != column || !Dates.isDate(row.cell(i)));
        IntPredicate lacking = i -> NO_VALUE.matcher(row.cell(i)).matches() || (i == column && row.isMissed(i));
        return !row.isComment()
                && numeric.stream().allMatch(i -> number.test(i) || lacking.test(i))
                && (column < 0 || number.test(column) || (lacking.test(column) && !numeric.isEmpty()))
                && (head.width() > 1 || row.width() == 1 || head.source().delimiter() != 0);
    }
}
