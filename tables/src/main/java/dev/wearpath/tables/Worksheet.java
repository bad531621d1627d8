package dev.wearpath.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/**
 * A sheet of an xlsx workbook. Numbers come as they are stored, and dates as ISO text.
 *
 * @param others the names of the workbook's other sheets
 */
record Worksheet(TableFile file, String name, List<String> others, List<CellRangeAddress> merges) implements RowSource {
    @Override
    public char delimiter() {
        return 0;
    }

    /** Refuses several candidates, with this predicate; of a single one, notes which sheets are left out. */
    static void requireOne(TableFile file, List<FirstRows> candidates, String predicate, Consumer<String> notes) {
        List<Worksheet> sheets =
                candidates.stream().map(it -> (Worksheet) it.source()).toList();
        if (sheets.size() > 1) {
            throw file.refusal(
                    predicate,
                    file.format()
                            .askForSheet(sheets.stream().map(Worksheet::name).toList()));
        }
        Worksheet sheet = sheets.get(0);
        if (!sheet.others.isEmpty()) {
            notes.accept("The sheet '" + sheet.name + "' is read, and these are left out: "
                    + Excerpts.some(sheet.others) + ".");
        }
    }

    @Override
    public void scan(Predicate<Row> action) {
        try (ReadableWorkbook book = Workbook.guarded(
                file, () -> new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, false)))) {
            Pass pass = new Pass(book.isDate1904());
            Iterator<Row> rows = Workbook.guarded(
                    file,
                    () -> book.findSheet(name)
                            .orElseThrow()
                            .openStream()
                            .map(pass::row)
                            .filter(row -> row.width() > 0)
                            .map(pass::unmerged)
                            .iterator());
            while (Workbook.guarded(file, rows::hasNext)) {
                if (!action.test(Workbook.guarded(file, rows::next))) {
                    return;
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** One trip down the sheet. */
    private final class Pass {
        private record Merge(Row top, long lastLine) {}

        private final boolean from1904;
        private final Map<String, CellFormat> formats = new HashMap<>();
        private final Map<Integer, List<CellRangeAddress>> mergesByLine =
                merges.stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
        private final Map<Integer, Merge> openMerges = new HashMap<>();
        private long cellCount;

        Pass(boolean from1904) {
            this.from1904 = from1904;
        }

        Row row(org.dhatim.fastexcel.reader.Row row) {
            cellCount += row.getCellCount();
            SizeLimit.COLUMNS.check(file, row.getCellCount());
            SizeLimit.SHEET_CELLS.check(file, cellCount);
            Row.Marks marks = new Row.Marks(new BitSet(), new BitSet(), new BitSet(), row.isHidden());
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < row.getCellCount(); i++) {
                Cell cell = row.getCell(i);
                String text = cell == null ? "" : text(cell, i, marks);
                SizeLimit.CELL_LENGTH.check(file, text.length());
                cells.add(text);
            }
            return new Row(row.getRowNum(), cells, marks);
        }

        private String text(Cell cell, int column, Row.Marks marks) {
            if (cell.getValue() instanceof BigDecimal number) {
                CellFormat format = formats.computeIfAbsent(
                        cell.getDataFormatId() + " " + cell.getDataFormatString(),
                        unused -> CellFormat.of(cell.getDataFormatId(), cell.getDataFormatString()));
                marks.stored().set(column);
                marks.percent().set(column, format == CellFormat.PERCENT);
                return format.text(number, from1904);
            }
            if (cell.getType() == CellType.ERROR && cell.getRawValue() != null) {
                return cell.getRawValue();
            }
            // A formula that was never worked out is no missed reading.
            return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
        }

        /** Repeats a cell that is merged downward in the rows that it covers. */
        Row unmerged(Row row) {
            openMerges.values().removeIf(merge -> merge.lastLine() < row.line());
            openMerges.forEach((column, merge) -> {
                while (row.cells().size() <= column) {
                    row.cells().add("");
                }
                row.cells().set(column, merge.top().cell(column));
                row.marks().stored().set(column, merge.top().marks().stored().get(column));
                row.marks().merged().set(column);
            });
            for (CellRangeAddress range : mergesByLine.getOrDefault((int) row.line(), List.of())) {
                if (range.getFirstColumn() < row.cells().size()) {
                    openMerges.put(range.getFirstColumn(), new Merge(row, range.getLastRow() + 1L));
                }
            }
            return row;
        }
    }
}
