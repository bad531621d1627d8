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

    /** NaN, with a fault on record, unless the cell holds a number. */
    double number(Header.Column column, TableFaults faults, String mend) {
        String text = cell(column.index());
        double number = Numbers.parse(text);
        if (Double.isNaN(number)) {
            String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
            faults.add(line, column, text.isEmpty() ? "The cell is empty." : "'" + shown + "' is not a number.", mend);
        }
        return number;
    }
}
