package dev.wearpath.internal.filter;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.life.Wear;
import dev.wearpath.internal.likelihood.Cohorts;
import dev.wearpath.internal.likelihood.DataColumns;
import dev.wearpath.internal.moments.Moments;
import dev.wearpath.internal.moments.Steps;
import dev.wearpath.internal.parts.Acceleration;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.internal.unit.Effect;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a unit's readings say of its true wear and its β at the last of them. */
public final class UnitState {
    private final CompiledModel model;
    private final ModelParts parts;
    private final double[] values;
    private final UnitPath unit;
    private final int count;
    private final DataColumns columns;

    private final WearFilter filter;
    private final double[] exposure;

    /** The level from which each indicator's changes count; NaN until it has one. */
    private final double[] origin;

    private final List<String> notes = new ArrayList<>();
    private final double time;
    private boolean failed;

    /** That of each unit, in order. */
    public static List<UnitState> of(Parameters parameters, DegradationData data) {
        CompiledModel model = CompiledModel.of(parameters.model());
        double[] values = parameters.values();
        ModelParts parts = model.parts().bind(values);
        DataColumns columns = new DataColumns(parts, data);
        for (int j = 0; j < parts.indicators().size(); j++) {
            if (parts.indicator(j).gauge().transform() != null) {
                Cohorts.requireReadable(parts.indicator(j), columns, j, data.units());
            }
        }
        return data.units().stream()
                .map(unit -> new UnitState(model, parts, values, unit, columns))
                .toList();
    }

    private UnitState(CompiledModel model, ModelParts parts, double[] values, UnitPath unit, DataColumns columns) {
        this.model = model;
        this.values = values;
        this.unit = unit;
        this.parts = parts;
        count = parts.indicators().size();
        this.columns = columns;
        filter = new WearFilter(parts, values);
        exposure = new double[count];
        origin = new double[count];

        int[] read = IntStream.range(0, unit.schedule().size())
                .filter(k -> IntStream.range(0, count).anyMatch(j -> columns.hasReading(unit, j, k)))
                .toArray();
        time = read.length == 0 ? 0 : unit.schedule().time(read[read.length - 1]);
        for (int j = 0; j < count; j++) {
            begin(j);
        }
        follow(read);
    }

    private void begin(int j) {
        IndicatorParts indicator = parts.indicator(j);
        Gauge gauge = indicator.gauge();
        double first = gauge.level(columns.atZero(unit, j));
        double worn = 0;
        origin[j] = Double.isNaN(first) ? gauge.level(gauge.start()) : first;
        if (Double.isNaN(origin[j])) {
            notes.add(indicator.name() + " has no reading at time 0 in some units, so their wear counts from their"
                    + " first reading. Give 'start' to count the wear before it.");
        } else if (!Double.isNaN(first) && gauge.fixedLimit()) {
            origin[j] = gauge.level(gauge.start());
            worn = first - origin[j];
            failed |= worn >= gauge.distance();
        }
        filter.anchor(j, worn, columns.isExactAtZero(j) || Double.isNaN(first) ? 0 : errorVariance(j));
        if (gauge.hasError()) {
            notes.add("Remaining life starts from the true level of " + indicator.name()
                    + " that each unit's readings make likeliest, and takes that level as exact.");

        } else if (gauge.rounds()) {
            notes.add("Remaining life takes the last rounded reading of " + indicator.name() + " as exact.");
        }
    }

    private double errorVariance(int j) {
        return parts.indicator(j).errorVariance(values);
    }

    private void follow(int[] read) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(read).mapToDouble(unit.schedule()::time))
                .toArray();
        Steps steps = new Steps(parts, unit.loading(), Steps.cuts(unit.loading(), times));
        // At a rate of 1, the mean of a step is its exposure.
        double[] working = parts.working(values);
        Moments[] moments = new Moments[count];
        for (int j = 0; j < count; j++) {
            IndicatorParts indicator = parts.indicator(j);
            working[indicator.rate()] = indicator.signedRate() ? 1 : 0;
            moments[j] = new Moments(indicator, steps);
            moments[j].compute(working);
        }

        int next = read.length > 0 && unit.schedule().time(read[0]) == 0 ? 1 : 0;
        for (int k = 0; k < steps.size(); k++) {
            predict(moments, k);
            if (unit.schedule().time(read[next]) == steps.end(k)) {
                for (int j = 0; j < count; j++) {
                    observe(j, read[next], next == read.length - 1);
                }
                next++;
            }
        }
        for (int j = 0; j < count; j++) {
            failed |= filter.wear(j) >= parts.indicator(j).gauge().distance();
        }
    }

    private void predict(Moments[] moments, int step) {
        double[] means = new double[count];
        double[] variances = new double[count];
        for (int j = 0; j < count; j++) {
            exposure[j] += moments[j].mean[step];
            means[j] = values[parts.indicator(j).rate()] * moments[j].mean[step];
            variances[j] = moments[j].variance[step];
        }
        filter.advance(means, variances);
    }

    private void observe(int j, int inspection, boolean last) {
        IndicatorParts indicator = parts.indicator(j);
        Gauge gauge = indicator.gauge();
        if (!columns.hasReading(unit, j, inspection)) {
            if (last) {
                notes.add(indicator.name() + " was missed at the last inspection of some units, so their remaining"
                        + " life starts from its expected level then.");
            }
            return;
        }
        double level = gauge.level(columns.reading(unit, j, inspection));
        if (Double.isNaN(origin[j])) {
            origin[j] = level;
            filter.anchor(j, 0, errorVariance(j));
            return;
        }
        double wear = level - origin[j];
        filter.observe(j, wear, errorVariance(j));
        if (errorVariance(j) == 0) {

            // A reading that is at the threshold in decimals may be a rounding short of it in binary.
            failed |= wear >= gauge.distance() * (1 - 1e-12);
        }
    }

    public String unit() {
        return unit.id();
    }

    /** The time of the last reading. */
    public double time() {
        return time;
    }

    public boolean hasFailed() {
        return failed;
    }

    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (parts.effects() > 1 && parts.hasCorrelatedNoise()) {
            all.add("Remaining life takes a unit's updated drifts as independent of each other.");
        }
        return all;
    }

    /** The wear to come at a constant stress, for a unit that has not failed. */
    public List<Wear> wears(Acceleration level) {
        List<Wear> wears = new ArrayList<>(count);
        Map<Integer, Effect> effects = new HashMap<>();
        for (int j = 0; j < count; j++) {
            int index = j;
            IndicatorParts indicator = parts.indicator(j);
            Wear fresh = Wear.of(parts, indicator, values, level);
            wears.add(new Wear(
                    fresh.law(),
                    fresh.drift(),
                    effects.computeIfAbsent(indicator.effect(), key -> posterior(index, fresh.effect())),
                    fresh.noise(),
                    fresh.distance() - filter.wear(j),
                    fresh.timeline().from(exposure[j] / Math.exp(level.log(values, indicator))),
                    fresh.curved()));
        }
        return wears;
    }

    /** The filter's is exact where all is normal. */
    private Effect posterior(int indicator, Effect prior) {
        if (prior.isFixed()) {
            return prior;
        }
        int effect = parts.indicator(indicator).effect();
        boolean normal = prior.isNormal()
                && parts.indicators().stream()
                        .noneMatch(each -> each.effect() == effect && each.law().isMonotone());
        return normal ? filter.effect(effect) : model.posterior(values, columns, unit, indicator);
    }
}
