package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Loading;
import dev.wearpath.signals.Selection;
import dev.wearpath.signals.Trend;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sections on records, their features' trends, and the ranking. */
public final class FeatureReport {
    private static final int SAMPLES = 1024;
    private static final int UNITS = 12;
    private static final int READINGS = 100;

    /** The other features have no unit, or one that follows from the signal's, which a study does not name. */
    private static final Map<String, String> KNOWN_UNITS =
            Map.of("frequency_center", "Hz", "frequency_variance", "Hz²");

    private FeatureReport() {}

    /** The start of a record, and the same after denoising if that was done. */
    public static Section waveform(String name, double rate, double[] raw, Optional<double[]> denoised) {
        int shown = Math.min(SAMPLES, raw.length);
        List<Chart> charts = new ArrayList<>(List.of(wave("As recorded", Ink.GREY, raw, shown, rate)));
        denoised.ifPresent(clean -> charts.add(wave("Denoised", Ink.BLUE, clean, shown, rate)));
        String part = shown < raw.length ? " The first " + Words.counted(shown, "sample") + " are drawn." : "";
        return new Section(Topic.SIGNALS, "A record", List.of(), List.of(new Block.Charts(charts, name + "." + part)));
    }

    private static Chart wave(String title, Ink ink, double[] samples, int shown, double rate) {
        List<Point> points = IntStream.range(0, shown)
                .mapToObj(i -> new Point(1000.0 * i / rate, samples[i]))
                .toList();
        return new Chart(title, Axis.linear("Time (ms)"), Axis.linear("Signal"), List.of(Mark.line("", ink, points)));
    }

    /** A chart for each feature, best first. */
    public static Section trends(DegradationData data, Selection.Ranking ranking, Units units) {
        List<String> order = ranking.rows().isEmpty()
                ? data.indicators()
                : ranking.rows().stream().map(Selection.Row::feature).toList();
        List<UnitPath> drawn = Thinning.evenly(data.units(), UNITS);
        List<String> levels = drawn.stream()
                .map(unit -> level(unit.loading(), units))
                .distinct()
                .toList();
        List<Chart> charts = new ArrayList<>();
        for (String feature : order) {
            int j = data.indexOf(feature);
            List<Mark> marks = new ArrayList<>();
            for (UnitPath unit : drawn) {
                int[] read = IntStream.range(0, unit.schedule().size())
                        .filter(k -> unit.hasReading(j, k))
                        .toArray();
                double[] times =
                        IntStream.of(read).mapToDouble(unit.schedule()::time).toArray();
                double[] values =
                        IntStream.of(read).mapToDouble(k -> unit.reading(j, k)).toArray();
                String level = level(unit.loading(), units);
                Ink ink = Ink.series(levels.indexOf(level));
                String name = marks.stream().anyMatch(mark -> mark.name().equals(level)) ? "" : level;
                marks.add(Mark.line("", ink, points(times, values)).with(Mark.Stroke.FAINT));
                Trend.of(unit, j).ifPresent(trend -> marks.add(Mark.line(name, ink, points(times, trend.values()))));
            }
            charts.add(new Chart(
                    ranking.selected().contains(feature) ? feature + " (selected)" : feature,
                    Axis.linear(units.timed("Time on test")),
                    Axis.linear(Units.bracket(feature, KNOWN_UNITS.getOrDefault(feature, units.label(feature)))),
                    marks));
        }
        String caption = "Pale lines join a unit's readings, and dark ones are its trend. At most " + UNITS
                + " units and " + READINGS + " readings of each are drawn.";
        return new Section(Topic.SIGNALS, "Trends", List.of(), List.of(new Block.Charts(charts, caption)));
    }

    private static String level(Loading loading, Units units) {
        return loading.levelsAt(0).asMap().isEmpty() ? "" : units.loading(loading);
    }

    private static List<Point> points(double[] x, double[] y) {
        return Thinning.evenly(
                IntStream.range(0, x.length)
                        .mapToObj(i -> new Point(x[i], y[i]))
                        .toList(),
                READINGS);
    }

    /** The features that were selected, and the tables that the choice rests on. */
    public static Section ranking(String headline, String detail, List<Table> tables) {
        return new Section(
                Topic.SELECTION,
                "The choice of features",
                List.of(new Answer("Selected features", headline, detail, false)),
                tables.stream().<Block>map(Block.Table::of).toList());
    }

    /** The dependence that was chosen from a table of those that were fitted. */
    public static Section dependence(Dependence best, Table fitted) {
        Answer answer = new Answer(
                "Dependence",
                best.isCopula()
                        ? "A " + Phrases.name(Words.key(best)) + " copula ties the features"
                        : "The features are taken as " + Words.key(best),
                "Of the " + fitted.rows().size() + " forms that were fitted, this has the least AIC.",
                false);
        return new Section(
                Topic.SELECTION, "The choice of dependence", List.of(answer), List.of(Block.Table.of(fitted)));
    }
}
