package dev.wearpath.analysis.result;

import dev.wearpath.data.DegradationData;
import dev.wearpath.signals.Features;
import dev.wearpath.signals.Selection;
import dev.wearpath.study.Study;
import dev.wearpath.tables.Manifest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * The features of a study's records, or the indicators of its data: ranked, selected, and given thresholds.
 *
 * @param records none if the study has data
 * @param data empty if every record is from time 0
 * @param thresholds of the selected features that have one
 */
public record FeaturesResult(
        Context context,
        List<Recording> records,
        Optional<DegradationData> data,
        Selection.Ranking ranking,
        List<String> selected,
        List<Threshold> thresholds)
        implements Result {
    /** A record as the manifest lists it, and its features. */
    public record Recording(Manifest.Entry entry, Features features) {}

    /** Where a threshold comes from. */
    public enum Source {
        FAILED_UNITS,
        THRESHOLD,
        LIMIT
    }

    /**
     * The change at which a feature fails.
     *
     * @param change empty if the study gives a limit
     */
    public record Threshold(String feature, OptionalDouble change, Source source) {}

    /** The study of the selected features alone, with the thresholds that failed units gave. */
    public Study selectedStudy() {
        return context.study()
                .withIndicators(
                        selected,
                        thresholds.stream()
                                .filter(it -> it.source() == Source.FAILED_UNITS)
                                .collect(Collectors.toMap(
                                        Threshold::feature, it -> it.change().orElseThrow())));
    }

    @Override
    public Study nextStudy(Path folder) {
        if (records.isEmpty()) {
            return selected.isEmpty() ? context.study() : selectedStudy();
        }
        return selectedStudy().withData(folder.resolve("readings.csv"));
    }
}
