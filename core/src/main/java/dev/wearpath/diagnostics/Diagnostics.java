package dev.wearpath.diagnostics;

import dev.wearpath.data.DegradationData;
import dev.wearpath.diagnostics.Residuals.Change;
import dev.wearpath.inference.Fit;
import dev.wearpath.internal.Words;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How well a model describes its data. Each change between two readings has a residual: its distance from the forecast
 * that the unit's earlier inspections give (Wiener), or its normal score (gamma and inverse Gaussian). Under the model,
 * an indicator's residuals are standard normal and independent. Immutable.
 *
 * <pre>{@code
 * Diagnostics checks = Diagnostics.of(fit);
 * double p = checks.lilliefors("torque").orElseThrow().pValue();
 * }</pre>
 */
public final class Diagnostics {
    /** Residuals have a scale of 1, so less scatter than this is rounding. */
    static final double LEAST_SCATTER = 1e-9;

    /**
     * The outcome of a test of normality.
     *
     * @param size the number of residuals, or of inspections for a joint test
     * @param pValue the chance of a larger statistic under the model
     */
    public record Normality(int size, double statistic, double pValue) {}

    /**
     * An indicator's wear at one level, per unit of its time scale.
     *
     * @param observed the total wear at that level over the total of the time scale
     * @param se the standard deviation of {@code observed} under the model
     * @param fitted what the stress law gives
     */
    public record Rate(String indicator, double observed, double se, double fitted) {}

    /**
     * The checks at one level of stress.
     *
     * @param doornikHansen of the indicators' residuals together; if it is empty, a note says why
     * @param distances each inspection's squared Mahalanobis distance, rising; under the model they are chi-square,
     *     with a degree of freedom for each indicator
     */
    public record Level(
            StressLevels stress, Optional<Normality> doornikHansen, List<Double> distances, List<Rate> rates) {
        /** Copies the lists. */
        public Level {
            distances = List.copyOf(distances);
            rates = List.copyOf(rates);
        }
    }

    private final Parameters parameters;
    private final DegradationModel model;
    private final List<double[]> residuals = new ArrayList<>();
    private final List<Optional<Normality>> lilliefors = new ArrayList<>();
    private final List<Level> levels;
    private final List<String> notes = new ArrayList<>();

    private Diagnostics(Parameters parameters, DegradationData data) {
        this.parameters = parameters;
        model = parameters.model();
        List<List<Change>> inspections = Residuals.of(parameters, data);
        for (int j = 0; j < model.indicators().size(); j++) {
            residuals.add(
                    select(inspections, j).stream().mapToDouble(Change::score).toArray());
            lilliefors.add(Lilliefors.test(residuals.get(j)));
        }
        Map<StressLevels, List<List<Change>>> byLevel = new LinkedHashMap<>();
        for (List<Change> inspection : inspections) {
            List<Change> held = inspection.stream()
                    .filter(change -> change.levels() != null)
                    .toList();
            if (!held.isEmpty()) {
                byLevel.computeIfAbsent(held.get(0).levels(), key -> new ArrayList<>())
                        .add(held);
            }
        }
        Comparator<Level> rising = Comparator.comparingInt(unused -> 0);
        for (Stress stress : model.stresses()) {
            rising = rising.thenComparingDouble(level -> level.stress().level(stress.name()));
        }
        levels = byLevel.entrySet().stream()
                .map(entry -> level(entry.getKey(), entry.getValue()))
                .sorted(rising)
                .toList();
        noteIndicators();
        noteLevels(inspections);
    }

    /** The checks of a fit, in time and memory that grow linearly with its readings, but for sorting. */
    public static Diagnostics of(Fit fit) {
        return new Diagnostics(fit.parameters(), fit.data());
    }

    /** An indicator's residuals, unit after unit and in the order of time; positive where it wore more than expected. */
    public double[] residuals(String indicator) {
        return residuals.get(model.indexOf(indicator)).clone();
    }

    /** Lilliefors's test of those residuals; if it is empty, a note says why. */
    public Optional<Normality> lilliefors(String indicator) {
        return lilliefors.get(model.indexOf(indicator));
    }

    /** The levels at which wear was seen, rising; just one for a model without stresses. */
    public List<Level> levels() {
        return levels;
    }

    /** Sentences on what was left out or is approximate. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Level level(StressLevels stress, List<List<Change>> inspections) {
        List<Rate> rates = new ArrayList<>();
        for (int j = 0; j < model.indicators().size(); j++) {
            LevelRates.of(parameters, j, stress, select(inspections, j)).ifPresent(rates::add);
        }
        if (!jointlyNormal()) {
            return new Level(stress, Optional.empty(), List.of(), rates);
        }
        List<List<Change>> whole = inspections.stream().filter(this::isWhole).toList();
        // The filter has taken out correlated noise already, but knows nothing of a copula.
        Cholesky copula = new Cholesky(model.indicators().size());
        boolean tied =
                model.dependence().isCopula() && copula.factor(Layout.of(model).correlations(parameters.values()));
        List<Double> distances = whole.stream()
                .map(row -> tied
                        ? copula.inverseForm(scores(row))
                        : row.stream()
                                .mapToDouble(change -> change.whitened() * change.whitened())
                                .sum())
                .sorted()
                .toList();
        double[][] rows = whole.stream().map(Diagnostics::scores).toArray(double[][]::new);
        return new Level(stress, DoornikHansen.test(rows), distances, rates);
    }

    private boolean jointlyNormal() {
        return !model.dependence().isCopula() || model.dependence() == Dependence.GAUSSIAN;
    }

    private boolean isWhole(List<Change> inspection) {
        return inspection.size() == model.indicators().size()
                && inspection.stream()
                        .allMatch(change -> change.from() == inspection.get(0).from());
    }

    private static double[] scores(List<Change> inspection) {
        return inspection.stream().mapToDouble(Change::score).toArray();
    }

    private static List<Change> select(List<List<Change>> inspections, int indicator) {
        return inspections.stream()
                .flatMap(List::stream)
                .filter(change -> change.indicator() == indicator)
                .toList();
    }

    private void noteIndicators() {
        for (Indicator indicator : model.indicators()) {
            if (lilliefors(indicator.name()).isEmpty()) {
                notes.add(indicator + " has no Lilliefors test, which needs " + Lilliefors.FEWEST
                        + " or more changes between readings, not all alike.");
            }
            if (indicator.resolution().isPresent()) {
                notes.add("The readings of " + indicator + " are rounded, so its residuals are spread over the range"
                        + " that each change allows. Their tests are approximate, and weak if the gauge is coarse.");
            }
        }
    }

    private void noteLevels(List<List<Change>> inspections) {
        long mixed = inspections.stream()
                .flatMap(List::stream)
                .filter(change -> change.levels() == null)
                .count();
        if (mixed > 0) {
            notes.add("The checks at each level leave out the changes during which the stress moved (" + mixed + ").");
        }
        if (!jointlyNormal()) {
            notes.add("Under the " + Words.key(model.dependence()) + " copula the residuals are not jointly normal, so"
                    + " there is no Doornik-Hansen test or multivariate Q-Q plot. Comparing models judges the copula.");
            return;
        }
        long partial =
                inspections.stream().filter(inspection -> !isWhole(inspection)).count();
        if (partial > 0) {
            notes.add("The Doornik-Hansen tests leave out the inspections at or just after a missed reading (" + partial
                    + ").");
        }
        List<Level> untested =
                levels.stream().filter(level -> level.doornikHansen().isEmpty()).toList();
        if (!untested.isEmpty()) {
            String where = model.stresses().isEmpty()
                    ? ""
                    : " at " + (untested.size() == 1 ? untested.get(0).stress() : untested.size() + " stress levels");
            notes.add("There is no Doornik-Hansen test" + where + ". It needs "
                    + Math.max(DoornikHansen.FEWEST, model.indicators().size() + 2)
                    + " or more changes of every indicator, neither all alike nor in lockstep.");
        }
    }
}
