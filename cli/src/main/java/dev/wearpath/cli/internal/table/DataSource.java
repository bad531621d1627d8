package dev.wearpath.cli.internal.table;

import dev.wearpath.model.Stress;
import java.nio.file.Path;
import java.util.List;

/**
 * A data file, and the headers under which to look in it.
 *
 * @param file usable from the working folder
 */
public record DataSource(
        Path file,
        String unitColumn,
        String timeColumn,
        List<StressColumn> stresses,
        List<IndicatorColumn> indicators,
        TableFormat format) {

    /** A long table whose format is worked out from the file. */
    public DataSource(
            Path file,
            String unitColumn,
            String timeColumn,
            List<StressColumn> stresses,
            List<IndicatorColumn> indicators) {
        this(file, unitColumn, timeColumn, stresses, indicators, TableFormat.DEFAULT);
    }

    /** Where a stress's levels are. */
    public record StressColumn(Stress stress, String header) {}

    /** Where an indicator's readings are. */
    public record IndicatorColumn(String indicator, String header) {}
}
