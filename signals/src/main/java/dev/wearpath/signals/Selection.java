package dev.wearpath.signals;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A rule that ranks indicators by how well they show wear. Immutable.
 *
 * <pre>{@code
 * List<String> best = Selection.DEFAULT.above(0.8).rank(data).selected();
 * }</pre>
 */
public final class Selection {
    /** Weights of 0.6, 0.3 and 0.1, and selection above 0.7. */
    public static final Selection DEFAULT = new Selection(new Weights(0.6, 0.3, 0.1), 0.7);

    /** The limit on the sum of the squared lengths of the series, to which the work is proportional. */
    private static final double MAX_WORK = 1e10;

    private record Metrics(double monotonicity, double trendability, double robustness) {}

    private record Weights(double monotonicity, double trendability, double robustness) {}

    /** One indicator's metrics and fitness, each from 0 to 1. */
    public record Row(
            String feature,
            double monotonicity,
            double trendability,
            double robustness,
            double fitness,
            boolean selected) {}

    /** The rows, best first, and what a reader should know about them. */
    public record Ranking(List<Row> rows, List<String> notes) {
        /** Copies the lists. */
        public Ranking {
            rows = List.copyOf(rows);
            notes = List.copyOf(notes);
        }

        /** The names of the selected indicators, best first. */
        public List<String> selected() {
            return rows.stream().filter(Row::selected).map(Row::feature).toList();
        }
    }

    private final Weights weights;
    private final double above;

    private Selection(Weights weights, double above) {
        this.weights = weights;
        this.above = above;
    }

    /** With these shares of the three metrics in the fitness: none negative, and 1 in all. */
    public Selection weights(double monotonicity, double trendability, double robustness) {
        if (!(Math.min(monotonicity, Math.min(trendability, robustness)) >= 0
                && Math.abs(monotonicity + trendability + robustness - 1) <= 1e-6)) {
            throw new InvalidInputException(
                    "selection.weights",
                    "The weights must add up to 1, and none may be negative.",
                    "Give all three, such as {monotonicity: 0.6, trendability: 0.3, robustness: 0.1}.");
        }
        return new Selection(new Weights(monotonicity, trendability, robustness), above);
    }

    /** Selecting the indicators whose fitness exceeds this bar, from 0 to 1. */
    public Selection above(double bar) {
        if (!(bar >= 0 && bar <= 1)) {
            throw new InvalidInputException(
                    "selection.above", "A fitness lies between 0 and 1.", "Give a bar in that range, such as 0.7.");
        }
        return new Selection(weights, bar);
    }

    /** The fitness that a selected indicator exceeds. */
    public double above() {
        return above;
    }

    /**
     * Ranks the data's indicators. Metrics are averaged over the units with the same loading, and then over loadings.
     * A series too short to smooth is left out, with a note.
     */
    public Ranking rank(DegradationData data) {
        return rank(data, Progress.NONE);
    }

    /** The same, with a listener, which hears how many series are done. */
    public Ranking rank(DegradationData data, Progress progress) {
        requireAffordable(data);
        long series = (long) data.indicators().size() * data.units().size();
        long done = 0;
        List<Row> rows = new ArrayList<>();
        Set<String> skipped = new LinkedHashSet<>();
        Set<String> fragile = new LinkedHashSet<>();
        List<String> unranked = new ArrayList<>();
        for (int j = 0; j < data.indicators().size(); j++) {
            Map<Loading, List<Metrics>> levels = new LinkedHashMap<>();
            for (UnitPath unit : data.units()) {
                Optional<Trend> trend = Trend.of(unit, j);
                progress.update(++done, series);
                if (trend.isEmpty()) {
                    skipped.add(unit.id());
                    continue;
                }
                Trend found = trend.get();
                levels.computeIfAbsent(unit.loading(), level -> new ArrayList<>())
                        .add(new Metrics(found.monotonicity(), found.trendability(), found.robustness()));
                if (found.isFragile()) {
                    fragile.add(unit.id());
                }
            }
            if (levels.isEmpty()) {
                unranked.add(data.indicators().get(j));
            } else {
                rows.add(row(data.indicators().get(j), levels.values()));
            }
        }
        rows.sort(Comparator.comparingDouble(Row::fitness).reversed());
        List<String> notes = new ArrayList<>();
        String tooShort = "too short to smooth, which takes " + Trend.MIN_READINGS + " readings";
        if (rows.isEmpty()) {
            notes.add("There is no ranking: every series is " + tooShort + ".");
        } else if (!skipped.isEmpty()) {
            notes.add("The ranking leaves out series of " + units(skipped) + " that are " + tooShort + "."
                    + (unranked.isEmpty() ? "" : " None is left for " + String.join(", ", unranked) + "."));
        }
        if (!fragile.isEmpty()) {
            notes.add("With so few readings of " + units(fragile) + ", the robust scale of the trend can collapse, so"
                    + " that it follows noise and outliers. Take the ranking as rough.");
        }
        return new Ranking(rows, notes);
    }

    private static void requireAffordable(DegradationData data) {
        double work = 0;
        for (UnitPath unit : data.units()) {
            for (int j = 0; j < data.indicators().size(); j++) {
                int readings = Trend.inspectionsRead(unit, j).length;
                Trend.requireShortEnough(readings);
                work += (double) readings * readings;
            }
        }
        if (work > MAX_WORK) {
            throw new InvalidInputException(
                    "data",
                    "The squares of the series' lengths add up to " + Words.number(work, 3) + ", past the limit of "
                            + Words.number(MAX_WORK) + " for a ranking.",
                    "Keep only some of the readings, evenly spaced, or rank fewer units.");
        }
    }

    private Row row(String feature, Collection<List<Metrics>> levels) {
        double monotonicity = average(levels, Metrics::monotonicity);
        double trendability = average(levels, Metrics::trendability);
        double robustness = average(levels, Metrics::robustness);
        double fitness = weights.monotonicity() * monotonicity
                + weights.trendability() * trendability
                + weights.robustness() * robustness;
        return new Row(feature, monotonicity, trendability, robustness, fitness, fitness > above);
    }

    private static double average(Collection<List<Metrics>> levels, ToDoubleFunction<Metrics> metric) {
        return levels.stream()
                .mapToDouble(level -> level.stream().mapToDouble(metric).sum() / level.size())
                .average()
                .orElseThrow();
    }

    private static String units(Set<String> ids) {
        if (ids.size() > 5) {
            return ids.size() + " units";
        }
        return (ids.size() == 1 ? "unit " : "units ") + String.join(", ", ids);
    }
}
