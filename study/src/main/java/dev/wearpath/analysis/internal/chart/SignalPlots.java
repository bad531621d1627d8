package dev.wearpath.analysis.internal.chart;

import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.internal.display.Thinning;
import dev.wearpath.analysis.result.FeaturesResult;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import dev.wearpath.signals.Denoising;
import dev.wearpath.signals.Selection;
import dev.wearpath.signals.Trend;
import dev.wearpath.study.SignalSection;
import dev.wearpath.tables.Manifest;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The numbers behind the charts of records and their features.
 *
 * @param files of all the records
 * @param latest the start of the latest record, if the study has records
 * @param trends for each feature, best first, the series of some units
 */
public record SignalPlots(List<Path> files, Optional<Waveform> latest, Map<String, List<Series>> trends) {
    public static final int UNITS = 12;
    public static final int READINGS = 100;
    private static final int SAMPLES = 1024;

    /** The first samples of a record, against milliseconds. */
    public record Waveform(Manifest.Entry entry, List<Point> raw, Optional<List<Point>> denoised, boolean cut) {}

    public record Series(Loading loading, List<Point> readings, Optional<List<Point>> trend) {}

    static SignalPlots of(FeaturesResult result) {
        Map<String, List<Series>> trends = new LinkedHashMap<>();
        result.data().ifPresent(data -> {
            List<Selection.Row> ranked = result.ranking().rows();
            for (String feature : ranked.isEmpty()
                    ? data.indicators()
                    : ranked.stream().map(Selection.Row::feature).toList()) {
                trends.put(
                        feature,
                        Thinning.evenly(data.units(), UNITS).stream()
                                .map(unit -> series(unit, data.indexOf(feature)))
                                .toList());
            }
        });
        return new SignalPlots(
                result.records().stream().map(it -> it.entry().file()).toList(),
                result.records().stream()
                        .map(FeaturesResult.Recording::entry)
                        .max(Comparator.comparingDouble(Manifest.Entry::time))
                        .map(entry ->
                                waveform(result.context().study().signals().orElseThrow(), entry)),
                trends);
    }

    private static Series series(UnitPath unit, int column) {
        List<Point> readings = Paths.readings(unit, column);
        return new Series(
                unit.loading(),
                Thinning.evenly(readings, READINGS),
                Trend.of(unit, column)
                        .map(Trend::values)
                        .map(trend -> Thinning.places(trend.length, READINGS)
                                .mapToObj(i -> new Point(readings.get(i).x(), trend[i]))
                                .toList()));
    }

    private static Waveform waveform(SignalSection signals, Manifest.Entry entry) {
        var samples = signals.format().read(entry.file(), signals.source().file() + ":" + entry.line(), note -> {});
        Function<double[], List<Point>> start = values -> IntStream.range(0, Math.min(SAMPLES, values.length))
                .mapToObj(i -> new Point(1000.0 * i / samples.rate(), values[i]))
                .toList();
        return new Waveform(
                entry,
                start.apply(samples.values()),
                Optional.of(samples.values())
                        .filter(it -> signals.denoise())
                        .map(Denoising::of)
                        .map(start),
                samples.values().length > SAMPLES);
    }
}
