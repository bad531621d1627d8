package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.table.Header.Column;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in any kind of file: its headers, the rows under them, and its way of writing numbers. */
final class Table {
    private static final int SEARCHED = 200;
    private static final long MAX_ROWS = 5_000_000;

    /** A row that may hold the headers, and the rows around it. */
    private record Start(RowSource source, List<Row> rows, int index, long matches, long width) {
        boolean beats(Start other) {
            if (matches != other.matches) {
                return matches > other.matches;
            }
            // A row split at its decimal commas can be as wide as the headers above it.
            return width != other.width ? width > other.width : index < other.index;
        }
    }

    private final String key;
    private final Path file;
    private final TableFormat format;
    private final Start start;
    private final Row headings;
    private final Header header;
    private final TableFaults faults;
    private final List<String> notes;
    private Decimal decimal = Decimal.POINT;
    private int timeIndex;

    private Table(String key, Path file, TableFormat format, Start start, List<String> notes) {
        this.key = key;
        this.file = file;
        this.format = format;
        this.start = start;
        this.notes = notes;
        headings = start.rows().get(start.index());
        faults = new TableFaults(file);
        header = new Header(headings, faults);
        if (start.rows().subList(0, start.index()).stream()
                .anyMatch(row -> !row.cell(0).startsWith("sep="))) {
            note("The headers are on line " + headings.line() + "; the rows above them are left out.");
        }
    }

    /** Finds the sheet or the delimiter, and the row, that give most of the headers wanted. */
    static Table open(String key, Path file, TableFormat format, List<String> wanted) {
        List<String> notes = new ArrayList<>();
        List<Start> starts = new ArrayList<>();
        List<InvalidInputException> failures = new ArrayList<>();
        for (RowSource source : sources(key, file, format, notes)) {
            try {
                start(source, wanted).ifPresent(starts::add);
            } catch (InvalidInputException e) {
                // Quoted cells don't parse under a wrong delimiter.
                failures.add(e);
            }
        }
        if (!failures.isEmpty() && starts.stream().allMatch(it -> it.width() <= 1)) {
            throw failures.get(0);
        }
        Start best = starts.stream()
                .reduce((a, b) -> b.beats(a) ? b : a)
                .orElseThrow(() -> new InvalidInputException(
                        key, file + " is empty.", "Give it a row of headers, then the readings."));
        if (best.source() instanceof Worksheet && starts.size() > 1) {
            List<String> alike = starts.stream()
                    .filter(it -> it.matches() == best.matches())
                    .map(it -> it.source().name())
                    .toList();
            if (alike.size() > 1) {
                throw new InvalidInputException(
                        key,
                        "The headers don't tell which sheet of " + file + " to read.",
                        "Set 'sheet' to one of: " + Readings.some(alike) + ".");
            }
            notes.add("Only the sheet '" + best.source().name() + "' is read.");
        }
        return new Table(key, file, format, best, notes);
    }

    private static List<RowSource> sources(String key, Path file, TableFormat format, List<String> notes) {
        try {
            TextFiles.requireTableSize(key, file);
            if (file.toString().matches("(?i).*\\.(xls|ods)")) {
                throw new InvalidInputException(key, "Only xlsx workbooks are read.", "Save it as xlsx or CSV.");
            }
            if (Worksheet.isWorkbook(file)) {
                return Worksheet.candidates(key, file, format.sheet());
            }
            if (format.sheet().isPresent()) {
                throw new InvalidInputException(key, file + " is not an xlsx workbook.", "Remove 'sheet'.");
            }
            Charset charset = format.encoding().isPresent() ? format.encoding().get() : TextFiles.charset(file);
            if (format.encoding().isEmpty() && charset.equals(TextFiles.WESTERN)) {
                notes.add(file.getFileName() + " is not UTF-8, and is taken as windows-1252; if names look wrong,"
                        + " set 'encoding'.");
            }
            return DelimitedText.candidates(key, file, charset);
        } catch (IOException e) {
            throw TextFiles.refusal(key, file, e);
        }
    }

    private static Optional<Start> start(RowSource source, List<String> wanted) {
        List<Row> rows = new ArrayList<>();
        source.scan(SEARCHED, rows::add);
        List<String> keys = wanted.stream().map(Header::key).toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    List<String> cells = rows.get(i).cells().stream()
                            .map(Header::key)
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    return new Start(
                            source,
                            rows,
                            i,
                            keys.stream().filter(cells::contains).count(),
                            cells.size());
                })
                .reduce((a, b) -> b.beats(a) ? b : a);
    }

    Header header() {
        return header;
    }

    TableFaults faults() {
        return faults;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** Refuses faulty headers, then decides the decimal mark from the columns that hold numbers. */
    void settle(Column time, List<Column> numbers) {
        faults.throwIfAny();
        timeIndex = time.index();
        decimal = format.decimal().orElseGet(() -> {
            DecimalEvidence evidence = new DecimalEvidence();
            List<Column> columns =
                    Stream.concat(Stream.of(time), numbers.stream()).toList();
            preview(row -> {
                for (Column column : columns) {
                    if (!row.stored().contains(column.index())) {
                        evidence.add(row.line(), row.cell(column.index()));
                    }
                }
            });
            Decimal found = evidence.decide(file, start.source().delimiter() != ';', key.replace(".manifest", ""));
            if (found == Decimal.COMMA) {
                note("The numbers in " + file.getFileName() + " are read with decimal commas.");
            }
            return found;
        });
    }

    String firstCell(Column column) {
        return start.rows().stream()
                .skip(start.index() + 1L)
                .filter(row -> fits(row) && !isAside(row))
                .map(row -> row.cell(column.index()))
                .findFirst()
                .orElse("");
    }

    /** Goes through the sound rows and records nothing. */
    void preview(Consumer<Row> action) {
        scan(row -> {
            if (fits(row) && !isAside(row)) {
                action.accept(row);
            }
        });
    }

    /** Goes through the sound rows, with a fault or a note for the others. */
    void forEach(Consumer<Row> action) {
        List<String> asides = new ArrayList<>();
        scan(row -> {
            if (isAside(row)) {
                asides.add(asides.size() < Readings.NAMED ? Long.toString(row.line()) : "");
            } else if (fits(row)) {
                action.accept(row);
            } else {
                faults.add(
                        row.line(),
                        "The row has " + row.cells().size() + " cells under " + header.size() + " headers.",
                        "Give it one for each header, with quotes around a cell that holds the delimiter, or begin"
                                + " a comment with #.");
            }
        });
        if (!asides.isEmpty()) {
            note("Comments and repeated headers are left out: line " + Readings.some(asides) + ".");
        }
    }

    private void scan(Consumer<Row> action) {
        start.source().scan(Long.MAX_VALUE, row -> {
            if (row.line() > MAX_ROWS) {
                throw new InvalidInputException(key, file + " is past the limit of 5 million rows.", "Give fewer.");
            }
            requireClosedQuotes(row);
            if (row.line() > headings.line()) {
                action.accept(row);
            }
        });
    }

    private boolean fits(Row row) {
        return start.source() instanceof Worksheet
                || (row.cells().size() >= header.size()
                        && row.isBlankFrom(headings.cells().size()));
    }

    /** A unit may be called #1, so a row that has a time is no comment. */
    private boolean isAside(Row row) {
        String time = row.cell(timeIndex);
        if (row.cell(0).startsWith("#")) {
            return !fits(row) || !time.matches("[+-]?[.,]?\\d.*");
        }
        return !time.isEmpty()
                && !Character.isDigit(time.charAt(0))
                && IntStream.range(0, header.size()).allMatch(i -> Header.same(row.cell(i), headings.cell(i)));
    }

    /** A quotation mark left open in a column of remarks would hide the rows below it in one cell. */
    private void requireClosedQuotes(Row row) {
        char delimiter = start.source().delimiter();
        for (String cell : row.cells()) {
            if (delimiter != 0
                    && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines()
                            .skip(1)
                            .anyMatch(line ->
                                    line.chars().filter(c -> c == delimiter).count() >= header.size() - 1)) {
                throw new InvalidInputException(
                        file + ":" + row.line(),
                        "A quoted cell runs on over what look like further rows.",
                        "Close its quotation mark, or remove it.");
            }
        }
    }

    /** NaN, with a fault on record, unless the cell holds a number. */
    double number(Row row, Column column, String mend) {
        String text = row.cell(column.index());
        double number = row.number(column.index(), decimal);
        if (Double.isNaN(number)) {
            String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
            faults.add(
                    row.line(),
                    column,
                    text.isEmpty() ? "The cell is empty." : "'" + shown + "' is not a number.",
                    mend);
        }
        return number;
    }

    /** NaN for a missed reading. */
    double reading(Row row, Column column) {
        return row.isMissed(column.index())
                ? Double.NaN
                : number(row, column, "Correct it, or leave the cell empty for a missed reading.");
    }

    /** The unit's name, with a fault on record if it is empty. */
    String unit(Row row, Column column) {
        String id = row.cell(column.index());
        if (id.isEmpty()) {
            faults.add(row.line(), column, "The cell is empty.", "Name the unit in every row.");
        }
        return id;
    }
}
