package dev.wearpath.cli.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A row of a table, whatever kind of file it came from.
 *
 * @param line where it begins, from 1
 * @param stored the cells that a workbook holds as numbers, to which no decimal mark applies
 */
record Row(long line, List<String> cells, Set<Integer> stored) {
    private static final Set<String> MISSED = Set.of("", "na", "n/a", "#n/a", "nan", "-", "\u2013", "\u2014");

    Row(long line, List<String> cells) {
        this(line, cells, Set.of());
    }

    String cell(int column) {
        return column < cells.size()
                ? cells.get(column).replace('\u00a0', ' ').replace("\u200b", "").strip()
                : "";
    }

    /** Whether there is nothing in this column or after it. */
    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!cell(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    boolean isMissed(int column) {
        return MISSED.contains(cell(column).toLowerCase(Locale.ROOT));
    }

    /** NaN unless the cell holds a number. */
    double number(int column, Decimal decimal) {
        return (stored.contains(column) ? Decimal.POINT : decimal).parse(cell(column));
    }
}
