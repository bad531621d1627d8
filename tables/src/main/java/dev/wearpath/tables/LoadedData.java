package dev.wearpath.tables;

import dev.wearpath.data.DegradationData;
import java.nio.file.Path;
import java.util.List;

/**
 * The readings in a file.
 *
 * @param notes what was read, and then what was assumed, missed or left out, as sentences
 */
public record LoadedData(DegradationData data, Summary summary, List<String> notes) {

    /**
     * The size of the data.
     *
     * @param readings over all indicators, without the missed ones
     * @param end the time of the last reading
     */
    public record Summary(Path file, int units, long readings, double end) {}
}
