package dev.wearpath.cli.internal.table;

import java.util.List;

/**
 * A row of a table, whatever kind of file it came from.
 *
 * @param line where it begins, from 1
 */
record Row(long line, List<String> cells) {
    String cell(int column) {
        return cells.get(column).strip();
    }

    /** Whether there is nothing in this column or after it. */
    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!cells.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }
}
