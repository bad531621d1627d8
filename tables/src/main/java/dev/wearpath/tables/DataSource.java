package dev.wearpath.tables;

import dev.wearpath.model.Stress;
import java.nio.file.Path;
import java.util.List;

/**
 * A table of readings, and the headers under which to look in it.
 *
 * @param timeUnit the study's, in which dates are counted; may be empty
 */
public record DataSource(
        TableFile table,
        Layout layout,
        String timeUnit,
        List<StressColumn> stresses,
        List<IndicatorColumn> indicators) {

    /**
     * Where the units and the times are.
     *
     * @param wide whether each unit has a column, and not rows that name it under {@code unit}
     * @param ignored the headers of a wide table that are not units
     */
    public record Layout(boolean wide, String unit, String time, List<String> ignored) {
        /** A row for each unit and time, under those two words. */
        public static final Layout USUAL = new Layout(false, "unit", "time", List.of());
    }

    /** Where a stress's levels are. */
    public record StressColumn(Stress stress, String header) {}

    /** Where an indicator's readings are. */
    public record IndicatorColumn(String indicator, String header) {}

    /** The table's path, usable from the working folder. */
    public Path file() {
        return table.path();
    }
}
