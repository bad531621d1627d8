package dev.wearpath.report.internal.document;

import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Numbers;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Flat rows under named columns.
 *
 * @param key its name in JSON, and that of its files; empty if only people see it
 * @param title its caption; in a result, empty if only programs see it
 */
public record Table(String key, String title, List<Column> columns) implements Block {
    /**
     * A cell for each row.
     *
     * @param key its name in JSON and CSV; empty if only people see it
     * @param label its heading, with its unit; empty if only programs see it
     */
    public record Column(String key, String label, List<Cell> cells) {
        /** Whether it holds no words, and so is set flush right. */
        public boolean isNumeric() {
            return cells.stream().noneMatch(cell -> cell.kind() == Cell.Kind.TEXT);
        }

        public Column forPrograms() {
            return new Column(key, "", cells);
        }

        private boolean isBlank() {
            return cells.stream()
                    .allMatch(cell -> cell.isMissing() || cell.text().isEmpty());
        }
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items);
    }

    /** A view, since some tables have millions of cells. */
    public List<List<Cell>> rows() {
        return new AbstractList<>() {
            @Override
            public List<Cell> get(int row) {
                return columns.stream().map(column -> column.cells.get(row)).toList();
            }

            @Override
            public int size() {
                return columns.isEmpty() ? 0 : columns.get(0).cells.size();
            }
        };
    }

    /** The table as people see it: without the columns that are for programs or have nothing in them. */
    public Table shown() {
        return select(column -> !column.label.isEmpty() && !column.isBlank());
    }

    /** The table as programs get it. */
    public Table data() {
        return select(column -> !column.key.isEmpty());
    }

    /** Those columns' keys, then their rows. */
    public Stream<List<Cell>> records() {
        List<Cell> keys =
                data().columns.stream().map(column -> Cell.of(column.key)).toList();
        return Stream.concat(Stream.of(keys), data().rows().stream());
    }

    private Table select(Predicate<Column> keep) {
        return new Table(key, title, columns.stream().filter(keep).toList());
    }

    /** Adds columns, each with its key, its label and how an item gives its cell. */
    public static final class Builder<T> {
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(List<T> items) {
            this.items = items;
        }

        public Builder<T> cell(String key, String label, Function<T, Cell> cell) {
            columns.add(new Column(key, label, items.stream().map(cell).toList()));
            return this;
        }

        public Builder<T> text(String key, String label, Function<T, String> text) {
            return cell(key, label, item -> Cell.of(text.apply(item)));
        }

        public Builder<T> count(String key, String label, ToLongFunction<T> count) {
            return cell(key, label, item -> Cell.count(count.applyAsLong(item)));
        }

        public Builder<T> number(String key, String label, Function<T, @Nullable Double> value) {
            return number(key, label, value, Numbers::of);
        }

        public Builder<T> number(
                String key, String label, Function<T, @Nullable Double> value, DoubleFunction<String> format) {
            return cell(key, label, item -> Cell.of(value.apply(item), format));
        }

        /** The rows' places, from 1. */
        public Builder<T> ordinal(String key, String label) {
            columns.add(new Column(
                    key,
                    label,
                    LongStream.rangeClosed(1, items.size())
                            .mapToObj(Cell::count)
                            .toList()));
            return this;
        }

        public Table named(String key, String title) {
            return new Table(key, title, List.copyOf(columns));
        }

        /** For people alone. */
        public Table titled(String title) {
            return named("", title);
        }
    }
}
