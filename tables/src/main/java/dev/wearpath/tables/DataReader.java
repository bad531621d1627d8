package dev.wearpath.tables;

/** Reads a data file, keeping only its numbers. */
public final class DataReader {
    private DataReader() {}

    /**
     * The readings in a text file or a workbook.
     *
     * @throws InvalidInputException with the line and column of each fault; one of the whole file has the table's place
     */
    public static LoadedData read(DataSource source) {
        return source.layout().wide() ? WideLayout.read(source) : LongLayout.read(source);
    }
}
