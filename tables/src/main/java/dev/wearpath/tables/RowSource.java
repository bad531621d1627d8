package dev.wearpath.tables;

import java.util.function.Predicate;

/** The rows of a text file or of a sheet, which can be gone through more than once. */
interface RowSource {
    /** Hands over the rows that aren't blank, until the action returns false. */
    void scan(Predicate<Row> action);

    /** What divides the cells; 0 in a workbook. */
    char delimiter();
}
