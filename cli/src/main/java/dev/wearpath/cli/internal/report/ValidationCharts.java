package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.cli.internal.report.Mark.Stroke;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Interval;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Coverage across scenarios, and what the single replicates of one row look like. */
final class ValidationCharts {
    /** More lines than this merge into a block. */
    private static final int ZIP_LINES = 250;

    private static final int BINS = 30;

    /** @param reach how far toward a limit the truth lies from the estimate; past 1 is a miss */
    private record Tooth(Interval interval, double reach) {}

    private ValidationCharts() {}

    /** A line for each scenario, and a colour for each method. */
    static Chart coverage(String title, String name, List<Performance> scenarios) {
        Performance first = scenarios.get(0);
        List<Row> methods =
                first.rows().stream().filter(row -> row.name().equals(name)).toList();
        List<Mark> marks =
                new ArrayList<>(List.of(Mark.ruleAtX("nominal " + Words.nominal(first.level()), 100 * first.level())));
        for (int m = 0; m < methods.size(); m++) {
            Row method = methods.get(m);
            List<Point> centres = new ArrayList<>();
            List<Point> lower = new ArrayList<>();
            List<Point> upper = new ArrayList<>();
            for (int s = 0; s < scenarios.size(); s++) {
                double place = s + 0.7 * ((m + 0.5) / methods.size() - 0.5);
                like(method, scenarios.get(s)).ifPresent(row -> addBar(row, place, centres, lower, upper));
            }
            marks.add(Mark.errorBars("", Ink.series(m), lower, upper));
            marks.add(Mark.points(method(method), Ink.series(m), centres));
        }
        List<String> labels =
                scenarios.stream().map(each -> each.scenario().label()).toList();
        // The axis would otherwise make room below 0.
        boolean nearZero =
                marks.stream().flatMap(mark -> mark.points().stream()).anyMatch(point -> point.x() < 10);
        Axis percent = Axis.linear("Coverage (%)").to(100);
        return new Chart(title, nearZero ? percent.from(0) : percent, Axis.categories("", labels), marks);
    }

    /** A scenario's row for the same quantity and method, if its model has that quantity. */
    static Optional<Row> like(Row other, Performance scenario) {
        return scenario.rows().stream()
                .filter(row -> row.name().equals(other.name()) && method(row).equals(method(other)))
                .findFirst();
    }

    /** A row's coverage, give or take two Monte Carlo standard errors. */
    static void addBar(Row row, double place, List<Point> centres, List<Point> lower, List<Point> upper) {
        Measure coverage = row.coverage();
        if (coverage != null && !CoverageVerdict.truthOnBoundary(row)) {
            double reach = coverage.mcse() == null ? 0 : 2 * coverage.mcse();
            centres.add(new Point(100 * coverage.value(), place));
            lower.add(new Point(100 * Math.max(0, coverage.value() - reach), place));
            upper.add(new Point(100 * Math.min(1, coverage.value() + reach), place));
        }
    }

    static String method(Row row) {
        return Phrases.name(row.interval()) + " intervals (" + row.estimator() + ")";
    }

    /** Empty without a finite truth and bounded intervals. */
    static Optional<Chart> zip(String where, String axis, Performance study, Row row) {
        Double truth = row.truth();
        if (truth == null || !Double.isFinite(truth)) {
            return Optional.empty();
        }
        List<Tooth> teeth = new ArrayList<>();
        for (Estimate estimate : estimates(study, row)) {
            Interval interval = estimate.interval();
            if (interval != null && Double.isFinite(interval.upper() - interval.lower())) {
                double error = truth - estimate.value();
                double arm = (error < 0 ? interval.lower() : interval.upper()) - estimate.value();
                teeth.add(new Tooth(interval, error == 0 ? 0 : Math.abs(error / arm)));
            }
        }
        if (teeth.isEmpty()) {
            return Optional.empty();
        }
        teeth.sort(Comparator.comparing((Tooth tooth) -> !tooth.interval().contains(truth))
                .thenComparingDouble(Tooth::reach));
        List<Point> hits = new ArrayList<>();
        List<Point> misses = new ArrayList<>();
        int lines = Math.min(ZIP_LINES, teeth.size());
        for (int i = 0; i < lines; i++) {
            double share = (i + 0.5) / lines;
            Interval interval = teeth.get((int) (share * teeth.size())).interval();
            (interval.contains(truth) ? hits : misses)
                    .addAll(List.of(
                            new Point(interval.lower(), 100 * share),
                            new Point(interval.upper(), 100 * share),
                            new Point(Double.NaN, Double.NaN)));
        }
        return Optional.of(new Chart(
                "Zip plot: " + where,
                Axis.linear(axis),
                Axis.linear("Centile of the intervals").from(0).to(100),
                List.of(
                        Mark.line("Holds the truth", Ink.BLUE, hits).with(Stroke.FAINT),
                        Mark.line("Misses", Ink.VERMILION, misses).with(Stroke.FAINT),
                        Mark.ruleAtX("truth", truth),
                        Mark.ruleAtY("", 100 * study.level()))));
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
        // One wild estimate would squeeze all others into a single bar.
        int cut = sorted.length / 200;
        double[] kept = Arrays.copyOfRange(sorted, cut, sorted.length - cut);
        int bins = Math.min(BINS, (int) Math.ceil(Math.sqrt(kept.length)));
        double width = (kept[kept.length - 1] - kept[0]) / bins;
        if (!(width > 0 && Double.isFinite(width))) {
            return Optional.empty();
        }
        int[] counts = new int[bins];
        for (double value : kept) {
            counts[Math.min(bins - 1, (int) ((value - kept[0]) / width))]++;
        }
        List<Point> tops = new ArrayList<>();
        for (int b = 0; b < bins; b++) {
            tops.add(new Point(kept[0] + (b + 0.5) * width, counts[b]));
        }
        List<Mark> marks = new ArrayList<>(List.of(Mark.bars("", Ink.SKY, tops, width)));
        Double truth = row.truth();
        if (truth != null && Double.isFinite(truth)) {
            marks.add(Mark.ruleAtX("truth", truth));
        }
        return Optional.of(new Chart(
                "Estimates of " + row.name() + ": " + where, Axis.linear(axis), Axis.count("Replicates"), marks));
    }

    private static List<Estimate> estimates(Performance study, Row row) {
        int place = study.rows().indexOf(row);
        return study.sample().stream()
                .flatMap(replicate ->
                        Optional.ofNullable(replicate.rows().get(place).estimate()).stream())
                .toList();
    }
}
