package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Histogram;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Coverage against its nominal level, and what the single replicates of one row look like.
 *
 * @param onBoundary the rows whose coverage is left out
 */
record ValidationCharts(double level, Predicate<Row> onBoundary) {
    /** More lines than this merge into a block. */
    private static final int ZIP_LINES = 250;

    private static final int BINS = 30;

    /** @param reach how far toward a limit the truth lies from the estimate; past 1 is a miss */
    private record Tooth(Interval interval, double reach) {}

    /** A line for each scenario, and a colour for each method. */
    Chart byScenario(String title, String name, List<Performance> scenarios) {
        List<Row> methods = scenarios.get(0).rows().stream()
                .filter(row -> row.name().equals(name))
                .toList();
        List<Mark> marks = nominal();
        for (int m = 0; m < methods.size(); m++) {
            Map<Double, Row> rows = new LinkedHashMap<>();
            for (int s = 0; s < scenarios.size(); s++) {
                double place = s + 0.7 * ((m + 0.5) / methods.size() - 0.5);
                like(methods.get(m), scenarios.get(s)).ifPresent(row -> rows.put(place, row));
            }
            marks.addAll(bars(method(methods.get(m)), Ink.series(m), rows));
        }
        // The axis would otherwise make room below 0.
        boolean nearZero =
                marks.stream().flatMap(mark -> mark.points().stream()).anyMatch(point -> point.x() < 10);
        Axis percent = Axis.linear("Coverage (%)").to(100);
        return new Chart(
                title,
                nearZero ? percent.from(0) : percent,
                Axis.categories(
                        "",
                        scenarios.stream().map(each -> each.scenario().label()).toList()),
                marks);
    }

    /** A line for each quantity, and a colour for each test. */
    Chart byQuantity(String method, List<String> names, Map<Design, List<Performance>> studies) {
        List<Mark> marks = nominal();
        studies.forEach((design, scenarios) -> {
            double shift = studies.size() == 1 ? 0 : design == Design.GIVEN ? -0.18 : 0.18;
            Map<Double, Row> rows = new LinkedHashMap<>();
            scenarios.get(0).rows().stream()
                    .filter(row -> method(row).equals(method))
                    .forEach(row -> rows.put(names.indexOf(row.name()) + shift, row));
            marks.addAll(bars(design.label, design.ink, rows));
        });
        return new Chart(
                "Coverage of " + method, Axis.linear("Coverage (%)").to(100), Axis.categories("", names), marks);
    }

    private List<Mark> nominal() {
        return new ArrayList<>(List.of(Mark.ruleAtX("nominal " + Words.nominal(level), 100 * level)));
    }

    /** Each row's coverage at its place, give or take two Monte Carlo standard errors. */
    private List<Mark> bars(String name, Ink ink, Map<Double, Row> rows) {
        List<Point> centres = new ArrayList<>();
        List<Point> ends = new ArrayList<>();
        rows.forEach((place, row) -> {
            Measure coverage = row.coverage();
            if (coverage != null && !onBoundary.test(row)) {
                double reach = 2 * Objects.requireNonNullElse(coverage.mcse(), 0.0);
                centres.add(new Point(100 * coverage.value(), place));
                ends.add(new Point(100 * Math.max(0, coverage.value() - reach), place));
                ends.add(new Point(100 * Math.min(1, coverage.value() + reach), place));
            }
        });
        return List.of(Mark.errorBars("", ink, ends), Mark.points(name, ink, centres));
    }

    /** A scenario's row for the same quantity and method, if its model has that quantity. */
    static Optional<Row> like(Row other, Performance scenario) {
        return scenario.rows().stream()
                .filter(row -> row.name().equals(other.name()) && method(row).equals(method(other)))
                .findFirst();
    }

    static String method(Row row) {
        return Phrases.name(row.interval()) + " intervals (" + row.estimator() + ")";
    }

    /** Empty without a finite truth and bounded intervals. */
    static Optional<Chart> zip(String where, String axis, Performance study, Row row) {
        double truth = Objects.requireNonNullElse(row.truth(), Double.NaN);
        List<Tooth> teeth = new ArrayList<>();
        for (Estimate estimate : estimates(study, row)) {
            Interval interval = estimate.interval();
            if (interval != null && Double.isFinite(interval.upper() - interval.lower())) {
                double error = truth - estimate.value();
                double arm = (error < 0 ? interval.lower() : interval.upper()) - estimate.value();
                teeth.add(new Tooth(interval, error == 0 ? 0 : Math.abs(error / arm)));
            }
        }
        if (teeth.isEmpty() || !Double.isFinite(truth)) {
            return Optional.empty();
        }
        teeth.sort(Comparator.comparing((Tooth tooth) -> !tooth.interval.contains(truth))
                .thenComparingDouble(Tooth::reach));
        List<Point> hits = new ArrayList<>();
        List<Point> misses = new ArrayList<>();
        int lines = Math.min(ZIP_LINES, teeth.size());
        for (int i = 0; i < lines; i++) {
            double share = (i + 0.5) / lines;
            Interval interval = teeth.get((int) (share * teeth.size())).interval();
            List<Point> side = interval.contains(truth) ? hits : misses;
            side.addAll(List.of(new Point(interval.lower(), 100 * share), new Point(interval.upper(), 100 * share)));
            side.add(new Point(Double.NaN, Double.NaN));
        }
        return Optional.of(Chart.of(
                "Zip plot: " + where,
                Axis.linear(axis),
                Axis.linear("Centile of the intervals").from(0).to(100),
                Mark.line("Holds the truth", Ink.BLUE, hits).with(Mark.Stroke.FAINT),
                Mark.line("Misses", Ink.VERMILION, misses).with(Mark.Stroke.FAINT),
                Mark.ruleAtX("truth", truth),
                Mark.ruleAtY("", 100 * study.level())));
    }

    /** Empty if the finite estimates have no spread. */
    static Optional<Chart> distribution(String where, String axis, Performance study, Row row) {
        double[] sorted = estimates(study, row).stream()
                .mapToDouble(Estimate::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length < 2) {
            return Optional.empty();
        }
        int cut = sorted.length / 200;
        Histogram counts =
                Histogram.of(sorted, cut, Math.min(BINS, (int) Math.ceil(Math.sqrt(sorted.length - 2.0 * cut))));
        if (!(counts.width() > 0 && Double.isFinite(counts.width()))) {
            return Optional.empty();
        }
        List<Mark> marks = new ArrayList<>(List.of(Mark.bars("", Ink.SKY, counts.tops(), counts.width())));
        Optional.ofNullable(row.truth())
                .filter(Double::isFinite)
                .ifPresent(truth -> marks.add(Mark.ruleAtX("truth", truth)));
        return Optional.of(new Chart(
                "Estimates of " + row.name() + ": " + where, Axis.linear(axis), Axis.count("Replicates"), marks));
    }

    private static List<Estimate> estimates(Performance study, Row row) {
        int place = study.rows().indexOf(row);
        return study.sample().stream()
                .flatMap(replicate ->
                        Stream.ofNullable(replicate.rows().get(place).estimate()))
                .toList();
    }
}
