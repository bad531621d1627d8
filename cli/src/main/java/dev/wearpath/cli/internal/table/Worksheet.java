package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** A sheet of an xlsx workbook. Numbers come as they are stored, and dates as ISO text. */
record Worksheet(String key, Path file, String name) implements RowSource {
    private static final long MAX_UNPACKED = 100_000_000;
    private static final int MAX_SHEETS = 100;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|general");

    static boolean isWorkbook(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    /** The sheet that is asked for, or else all. */
    static List<RowSource> candidates(String key, Path file, Optional<String> wanted) {
        List<String> names = guarded(key, file, () -> {
            requireSmall(key, file);
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
                return book.getSheets().map(Sheet::getName).toList();
            }
        });
        List<RowSource> found = names.stream()
                .filter(name -> wanted.isEmpty() || Header.same(name, wanted.get()))
                .<RowSource>map(name -> new Worksheet(key, file, name))
                .toList();
        if (found.isEmpty() || found.size() > MAX_SHEETS) {
            throw new InvalidInputException(
                    key,
                    file + (found.isEmpty() ? " has no sheet '" + wanted.orElse("") + "'." : " has many sheets."),
                    "Set 'sheet' to one of: " + Readings.some(names) + ".");
        }
        return found;
    }

    /** Counts what really comes out, since an archive's own sizes may be false. */
    private static void requireSmall(String key, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                        total += n;
                        if (total > MAX_UNPACKED) {
                            throw new InvalidInputException(
                                    key, file + " unpacks past the limit of 100 MB.", "Save the sheet as CSV.");
                        }
                    }
                }
            }
        }
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    /** The library meets a damaged workbook with all kinds of exception. */
    private static <T> T guarded(String key, Path file, Reading<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    key, file + " is damaged, or is not an xlsx workbook.", "Save it again, as xlsx or CSV.");
        }
    }

    @Override
    public char delimiter() {
        return 0;
    }

    @Override
    public void scan(long limit, Consumer<Row> action) {
        try (InputStream in = Files.newInputStream(file);
                ReadableWorkbook book =
                        guarded(key, file, () -> new ReadableWorkbook(in, new ReadingOptions(true, false)))) {
            Iterator<Row> rows = guarded(
                    key,
                    file,
                    () -> book.findSheet(name)
                            .orElseThrow()
                            .openStream()
                            .map(row -> row(row, book.isDate1904()))
                            .filter(row -> !row.isBlankFrom(0))
                            .limit(limit)
                            .iterator());
            while (guarded(key, file, rows::hasNext)) {
                action.accept(guarded(key, file, rows::next));
            }
        } catch (IOException e) {
            throw TextFiles.refusal(key, file, e);
        }
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row, boolean from1904) {
        List<String> cells = new ArrayList<>();
        Set<Integer> stored = new HashSet<>();
        for (int i = 0; i < row.getCellCount(); i++) {
            Cell cell = row.getCell(i);
            if (cell == null) {
                cells.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                stored.add(i);
                cells.add(text(cell, number, from1904));
            } else if (cell.getType() == CellType.ERROR && cell.getRawValue() != null) {
                cells.add(cell.getRawValue());
            } else if (cell.getValue() == null && cell.getFormula() != null) {
                // A formula that was never worked out is no missed reading.
                cells.add("=" + cell.getFormula());
            } else {
                cells.add(cell.getText());
            }
        }
        return new Row(row.getRowNum(), cells, stored);
    }

    private static String text(Cell cell, BigDecimal number, boolean from1904) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean date = (id >= 14 && id <= 17) || id == 22 || code.contains("d") || code.contains("y");
        boolean clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || code.contains("h") || code.contains("s");
        double days = number.doubleValue();
        if (!(date || clock) || days < 0 || days > 1e6) {
            return number.toString();
        }
        Duration span = Duration.ofMillis(Math.round(days * 86_400_000));
        if (date) {
            LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return origin.atStartOfDay().plus(span).toString();
        }
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                span.toHours(),
                span.toMinutesPart(),
                span.toSecondsPart(),
                span.toMillisPart());
    }
}
