package dev.wearpath.tables;

/** The largest table that is read. Columns and cells are bounded as in Excel. */
final class Limits {
    static final long MEGABYTE = 1_000_000;
    static final long FILE_BYTES = 500 * MEGABYTE;
    static final long UNPACKED_BYTES = 100 * MEGABYTE;
    static final int ROWS = 5_000_000;
    static final int COLUMNS = 16_384;
    static final int CELL_LENGTH = 32_767;
    static final int ROW_LENGTH = 500_000;
    static final int SHEET_CELLS = 50_000_000;
    static final int READINGS = 5_000_000;
    static final int UNITS = 500_000;
    static final int RECORDS = 200_000;

    private Limits() {}
}
