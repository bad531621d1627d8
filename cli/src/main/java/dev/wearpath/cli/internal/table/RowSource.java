package dev.wearpath.cli.internal.table;

import java.util.function.Consumer;

/** The rows of a text file or of a sheet, which can be gone through more than once. */
interface RowSource {
    /** Hands over the rows that aren't blank, among the first so many. */
    void scan(long limit, Consumer<Row> action);

    /** What divides the cells; 0 in a workbook. */
    char delimiter();

    /** The sheet's name; empty for text. */
    String name();
}
