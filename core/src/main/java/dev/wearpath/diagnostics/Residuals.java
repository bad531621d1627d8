package dev.wearpath.diagnostics;

import dev.wearpath.ComputationException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.life.WearFilter;
import dev.wearpath.internal.likelihood.Cohorts;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks along each unit's readings, and scores each against what the model expected of it. */
final class Residuals {
    /**
     * One indicator's change between two readings.
     *
     * @param unit its place in the data
     * @param levels null if the stress changed on the way
     * @param mean of the wear, at β = 1
     * @param variance of the wear, given β
     * @param startError the variance of the gauge's error in the first of the two readings
     * @param score given the unit's earlier inspections
     * @param whitened given also the indicators before it at this inspection
     */
    record Change(
            int unit,
            int indicator,
            double from,
            double to,
            @Nullable StressLevels levels,
            double wear,
            double mean,
            double variance,
            double startError,
            double endError,
            double score,
            double whitened) {}

    /** What has happened to an indicator since its last reading. */
    private static final class Open {
        final double time;
        final double level;
        final double error;
        double mean;
        double variance;

        Open(double time, double level, double error) {
            this.time = time;
            this.level = level;
            this.error = error;
        }
    }

    private final Parameters parameters;
    private final List<Indicator> indicators;
    private final int[] columns;
    private final double[] errors;
    private final boolean[] exactAtZero;
    private final Consumer<List<Change>> listener;
    private int inspections;

    private Residuals(Parameters parameters, DegradationData data, Consumer<List<Change>> listener) {
        this.listener = listener;
        this.parameters = parameters;
        indicators = parameters.model().indicators();
        columns =
                indicators.stream().mapToInt(each -> data.indexOf(each.name())).toArray();
        errors = new double[columns.length];
        exactAtZero = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            Slots slots = Layout.of(parameters.model()).indicator(j);
            errors[j] = slots.error() < 0 ? 0 : Math.pow(parameters.values()[slots.error()], 2);
            exactAtZero[j] = Cohorts.sameAtZero(data, columns[j]);
        }
    }

    /** Gives the listener, for each inspection of each unit, the changes that end at it. */
    static void forEach(Parameters parameters, DegradationData data, Consumer<List<Change>> listener) {
        Residuals residuals = new Residuals(parameters, data, listener);
        for (int u = 0; u < data.units().size(); u++) {
            residuals.walk(u, data.units().get(u));
        }
    }

    private void walk(int index, UnitPath unit) {
        double[] cuts = Steps.cuts(unit.loading(), unit.schedule().fromZero().times());
        StepMoments moments = StepMoments.of(parameters, unit.loading(), Schedule.at(cuts));
        WearFilter forecast = new WearFilter(parameters);
        @Nullable Open[] open = new Open[columns.length];
        double[] means = new double[columns.length];
        double[] variances = new double[columns.length];
        StressLevels levels = unit.loading().levelsAt(0);
        double heldSince = 0;
        for (int c = 0, k = 0; c < cuts.length; c++) {
            if (!levels.equals(unit.loading().levelsAt(cuts[c]))) {
                levels = unit.loading().levelsAt(cuts[c]);
                heldSince = cuts[c - 1];
            }
            for (int j = 0; c > 0 && j < columns.length; j++) {
                means[j] = moments.mean(j, c - 1);
                variances[j] = moments.variance(j, c - 1);
                Open since = open[j];
                if (since != null) {
                    since.mean += means[j];
                    since.variance += variances[j];
                }
            }
            forecast.advance(means, variances);
            double[] readings = new double[columns.length];
            boolean inspected = unit.schedule().time(k) == cuts[c];
            for (int j = 0; j < columns.length; j++) {
                Indicator indicator = indicators.get(j);
                readings[j] = inspected ? indicator.direction() * unit.reading(columns[j], k) : Double.NaN;
                if (c == 0 && Double.isNaN(readings[j]) && indicator.start().isPresent()) {
                    double start = indicator.direction() * indicator.start().getAsDouble();
                    open[j] = new Open(0, start, 0);
                    forecast.anchor(j, start, 0);
                }
            }
            if (inspected) {
                inspect(index, cuts[c], readings, open, forecast, levels, heldSince);
                k++;
            }
        }
    }

    private void inspect(
            int unit,
            double time,
            double[] readings,
            @Nullable Open[] open,
            WearFilter forecast,
            StressLevels levels,
            double heldSince) {
        double[] innovations = new double[readings.length];
        Arrays.setAll(innovations, j -> forecast.innovation(j, readings[j], errors[j]));
        List<Change> changes = new ArrayList<>(readings.length);
        for (int j = 0; j < readings.length; j++) {
            if (Double.isNaN(readings[j])) {
                continue;
            }
            Open since = open[j];
            double error = time == 0 && exactAtZero[j] ? 0 : errors[j];
            open[j] = new Open(time, readings[j], error);
            if (since == null) {
                forecast.anchor(j, readings[j], error);
                continue;
            }
            double wear = readings[j] - since.level;
            boolean normal = indicators.get(j).process() == WearProcess.WIENER;
            double score = normal ? innovations[j] : normalScore(j, wear, since);
            double whitened = normal ? forecast.innovation(j, readings[j], error) : score;
            if (!Double.isFinite(score + whitened)) {
                throw new ComputationException(
                        "no residual", "The model leaves " + indicators.get(j) + " no noise to judge its readings by.");
            }
            forecast.observe(j, readings[j], error);
            changes.add(new Change(
                    unit,
                    j,
                    since.time,
                    time,
                    since.time >= heldSince ? levels : null,
                    wear,
                    since.mean,
                    since.variance,
                    since.error,
                    error,
                    score,
                    whitened));
        }
        if (!changes.isEmpty()) {
            inspections++;
            listener.accept(changes);
        }
    }

    private double normalScore(int j, double wear, Open since) {
        Indicator indicator = indicators.get(j);
        Increment law = Increment.of(indicator.process());
        if (indicator.resolution().isEmpty()) {
            return NormalScores.exact(law, wear, since.mean, since.variance);
        }
        // Multiples of an irrational number fill (0, 1) evenly, and those of two different roots do so independently.
        double spread = ((inspections + 1) * Math.pow(2, 1.0 / (j + 2))) % 1;
        return NormalScores.rounded(
                law, wear, since.mean, since.variance, indicator.resolution().getAsDouble(), spread);
    }
}
