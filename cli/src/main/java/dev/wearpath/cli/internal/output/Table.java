package dev.wearpath.cli.internal.output;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Flat rows under named columns.
 *
 * @param key its name in JSON, and that of its CSV file; empty if only people see it
 * @param title its caption for people; empty if only programs see it
 * @param columns its columns
 * @param rows a cell for each column in each
 */
public record Table(String key, String title, List<Column> columns, List<List<Cell>> rows) {
    /** Copies the lists, and refuses a ragged row. */
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "A row of " + key + " has " + row.size() + " cells for " + columns.size() + " columns.");
            }
        }
    }

    /** The table as people see it: without the columns that are for programs or have nothing in them. */
    public Table shown() {
        return select(j -> columns.get(j).isShown()
                && rows.stream()
                        .map(row -> row.get(j))
                        .anyMatch(cell ->
                                !(cell instanceof Cell.Missing) && !cell.text().isEmpty()));
    }

    /** The table as programs get it. */
    public Table data() {
        return select(j -> columns.get(j).isData());
    }

    /** Whether a column holds no words, and so is set flush right. */
    public boolean isNumeric(int column) {
        return rows.stream().noneMatch(row -> row.get(column) instanceof Cell.Text);
    }

    private Table select(Predicate<Integer> keep) {
        List<Integer> kept =
                IntStream.range(0, columns.size()).boxed().filter(keep).toList();
        return new Table(
                key,
                title,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }
}
