package dev.wearpath.diagnostics;

import dev.wearpath.ComputationException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.filter.WearFilter;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.likelihood.DataColumns;
import dev.wearpath.internal.moments.StepMoments;
import dev.wearpath.internal.moments.Steps;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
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

    private final ModelParts parts;
    private final double[] values;
    private final DataColumns columns;
    private final double[] errors;

    private final Consumer<List<Change>> listener;
    private int inspections;

    private Residuals(Parameters parameters, DegradationData data, Consumer<List<Change>> listener) {
        this.listener = listener;
        values = parameters.values();
        parts = CompiledModel.of(parameters.model()).parts().bind(values);
        columns = new DataColumns(parts, data);
        errors = parts.indicators().stream()
                .mapToDouble(each -> each.errorVariance(values))
                .toArray();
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
        StepMoments[] moments = new StepMoments[errors.length];
        Arrays.setAll(moments, j -> StepMoments.of(parts, values, j, unit.loading(), cuts));
        WearFilter forecast = new WearFilter(parts, values);
        @Nullable Open[] open = new Open[errors.length];
        double[] means = new double[errors.length];
        double[] variances = new double[errors.length];
        StressLevels levels = unit.loading().levelsAt(0);
        double heldSince = 0;
        for (int c = 0, k = 0; c < cuts.length; c++) {
            if (!levels.equals(unit.loading().levelsAt(cuts[c]))) {
                levels = unit.loading().levelsAt(cuts[c]);
                heldSince = cuts[c - 1];
            }
            for (int j = 0; c > 0 && j < errors.length; j++) {
                means[j] = moments[j].mean()[c - 1];
                variances[j] = moments[j].variance()[c - 1];
                Open since = open[j];
                if (since != null) {
                    since.mean += means[j];
                    since.variance += variances[j];
                }
            }
            forecast.advance(means, variances);
            double[] readings = new double[errors.length];
            boolean inspected = unit.schedule().time(k) == cuts[c];
            for (int j = 0; j < errors.length; j++) {
                Gauge gauge = parts.indicator(j).gauge();
                readings[j] = inspected ? gauge.level(columns.reading(unit, j, k)) : Double.NaN;
                if (c == 0 && Double.isNaN(readings[j]) && gauge.hasStart()) {
                    double start = gauge.level(gauge.start());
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
            double error = time == 0 && columns.isExactAtZero(j) ? 0 : errors[j];
            open[j] = new Open(time, readings[j], error);
            if (since == null) {
                forecast.anchor(j, readings[j], error);
                continue;
            }
            double wear = readings[j] - since.level;
            boolean normal = !parts.indicator(j).law().isMonotone();
            double score = normal ? innovations[j] : normalScore(j, wear, since, forecast);
            double whitened = normal ? forecast.innovation(j, readings[j], error) : score;
            if (!Double.isFinite(score + whitened)) {
                throw new ComputationException(
                        "no residual",
                        "The model leaves " + parts.indicator(j).name() + " no noise to judge its readings by.");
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

    /** Under a unit effect, the increment's law takes the forecast's mean and variance. */
    private double normalScore(int j, double wear, Open since, WearFilter forecast) {
        IndicatorParts indicator = parts.indicator(j);
        boolean alike = indicator.effect() < 0;
        double mean = alike ? since.mean : Math.max(1e-3 * since.mean, forecast.wear(j) - since.level);
        double variance = alike ? since.variance : forecast.variance(j);
        if (!indicator.gauge().rounds()) {
            return NormalScores.exact(indicator.law(), wear, mean, variance);
        }
        // Multiples of an irrational number fill (0, 1) evenly, and those of two different roots do so independently.
        double spread = ((inspections + 1) * Math.pow(2, 1.0 / (j + 2))) % 1;
        return NormalScores.rounded(
                indicator.law(), wear, mean, variance, indicator.gauge().resolution(), spread);
    }
}
