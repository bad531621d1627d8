package dev.wearpath.cli.internal.table;

import dev.wearpath.data.DegradationData;
import dev.wearpath.model.StressLevels;
import java.nio.file.Path;
import java.util.List;

/**
 * The readings in a file.
 *
 * @param notes what was missed or left out, as sentences
 */
public record LoadedData(DegradationData data, Summary summary, List<String> notes) {

    /**
     * What was read, for the user to check.
     *
     * @param readings over all indicators, without the missed ones
     * @param missed empty cells of indicators
     * @param end the time of the last reading
     * @param levels each set of levels that occurs, rising; none for a model without stresses
     * @param unusedColumns headers that the study does not name
     */
    public record Summary(
            Path file,
            int units,
            long readings,
            long missed,
            double end,
            List<StressLevels> levels,
            List<String> unusedColumns) {}
}
