package dev.wearpath.internal.life;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a unit's readings say of its true wear and its β at the last of them, by a Kalman filter over both. */
public final class UnitState {
    private final DegradationModel model;
    private final Layout layout;
    private final double[] values;
    private final UnitPath unit;
    private final int count;
    private final int[] columns;

    /** Each indicator's wear, then each β. */
    private final double[] mean;

    private final double[][] covariance;
    private final double[] exposure;

    /** The reading from which each indicator's changes count; NaN until it has one. */
    private final double[] origin;

    private final List<String> notes = new ArrayList<>();
    private final double time;
    private boolean failed;

    public UnitState(DegradationModel model, double[] values, DegradationData data, UnitPath unit) {
        this.model = model;
        this.values = values;
        this.unit = unit;
        layout = Layout.of(model);
        count = layout.indicators();
        columns = model.indicators().stream()
                .mapToInt(indicator -> data.indexOf(indicator.name()))
                .toArray();
        mean = new double[count + layout.effects()];
        covariance = new double[mean.length][mean.length];
        exposure = new double[count];
        origin = new double[count];
        for (int e = 0; e < layout.effects(); e++) {
            mean[count + e] = 1;
            covariance[count + e][count + e] = Math.pow(values[layout.effectSlot(e)], 2);
        }
        int[] read = IntStream.range(0, unit.schedule().size())
                .filter(k -> Arrays.stream(columns).anyMatch(column -> unit.hasReading(column, k)))
                .toArray();
        time = read.length == 0 ? 0 : unit.schedule().time(read[read.length - 1]);
        for (int j = 0; j < count; j++) {
            begin(j, data);
        }
        filter(read);
    }

    private void begin(int j, DegradationData data) {
        Indicator indicator = model.indicators().get(j);
        double first = atZero(unit, j);
        origin[j] = Double.isNaN(first) ? indicator.start().orElse(Double.NaN) : first;
        if (Double.isNaN(origin[j])) {
            notes.add(indicator.name() + " has no reading at time 0 in some units, so their wear counts from their"
                    + " first reading. Give 'start' to count the wear before it.");
        } else if (!Double.isNaN(first) && indicator.limit().isPresent()) {
            mean[j] = indicator.direction() * (first - indicator.start().orElseThrow());
            origin[j] = indicator.start().orElseThrow();
            failed |= mean[j] >= indicator.distance();
        }
        if (indicator.measurementError()) {
            notes.add("Remaining life starts from the true level of " + indicator.name()
                    + " that each unit's readings make likeliest, and takes that level as exact.");
            boolean varies = data.units().stream().anyMatch(other -> Math.abs(atZero(other, j) - first) > 0);
            covariance[j][j] = varies ? errorVariance(j) : 0;
        } else if (indicator.resolution().isPresent()) {
            notes.add("Remaining life takes the last rounded reading of " + indicator.name() + " as exact.");
        }
    }

    private double atZero(UnitPath path, int j) {
        return path.schedule().time(0) == 0 ? path.reading(columns[j], 0) : Double.NaN;
    }

    private double errorVariance(int j) {
        int slot = layout.indicator(j).error();
        return slot < 0 ? 0 : values[slot] * values[slot];
    }

    private void filter(int[] read) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(0), Arrays.stream(read).mapToDouble(unit.schedule()::time)),
                        unit.loading().steps().stream().mapToDouble(Loading.Step::until))
                .filter(t -> t <= time)
                .sorted()
                .distinct()
                .toArray();
        Steps steps = new Steps(model, unit.loading(), cuts);
        // At a rate of 1, the mean of a step is its exposure.
        double[] working = layout.working(values);
        Moments[] moments = new Moments[count];
        for (int j = 0; j < count; j++) {
            Slots slots = layout.indicator(j);
            working[slots.rate()] = slots.signedRate() ? 1 : 0;
            moments[j] = new Moments(slots, steps);
            moments[j].compute(working);
        }
        double[][] rho = layout.correlations(values);
        int next = read.length > 0 && unit.schedule().time(read[0]) == 0 ? 1 : 0;
        for (int k = 0; k < steps.size(); k++) {
            predict(moments, k, rho);
            if (unit.schedule().time(read[next]) == steps.end(k)) {
                for (int j = 0; j < count; j++) {
                    observe(j, read[next], next == read.length - 1);
                }
                next++;
            }
        }
        for (int j = 0; j < count; j++) {
            failed |= mean[j] >= model.indicators().get(j).distance();
        }
    }

    private void predict(Moments[] moments, int step, double[][] rho) {
        boolean correlated = model.dependence() == Dependence.CORRELATED;
        for (int j = 0; j < count; j++) {
            Slots slots = layout.indicator(j);
            exposure[j] += moments[j].mean[step];
            double gain = values[slots.rate()] * moments[j].mean[step];
            int beta = count + slots.effect();
            mean[j] += gain * (slots.effect() < 0 ? 1 : mean[beta]);
            for (int i = 0; slots.effect() >= 0 && i < mean.length; i++) {
                covariance[j][i] += gain * covariance[beta][i];
            }
            for (int i = 0; slots.effect() >= 0 && i < mean.length; i++) {
                covariance[i][j] += gain * covariance[i][beta];
            }
            for (int l = 0; l < count; l++) {
                if (l == j || correlated) {
                    covariance[j][l] += rho[j][l] * Math.sqrt(moments[j].variance[step] * moments[l].variance[step]);
                }
            }
        }
    }

    private void observe(int j, int inspection, boolean last) {
        Indicator indicator = model.indicators().get(j);
        if (!unit.hasReading(columns[j], inspection)) {
            if (last) {
                notes.add(indicator.name() + " was missed at the last inspection of some units, so their remaining"
                        + " life starts from its expected level then.");
            }
            return;
        }
        double reading = unit.reading(columns[j], inspection);
        if (Double.isNaN(origin[j])) {
            origin[j] = reading;
            mean[j] = 0;
            for (int i = 0; i < mean.length; i++) {
                covariance[i][j] = i == j ? errorVariance(j) : 0;
                covariance[j][i] = covariance[i][j];
            }
            return;
        }
        double wear = indicator.direction() * (reading - origin[j]);
        double miss = wear - mean[j];
        double variance = covariance[j][j] + errorVariance(j);
        double[] link = covariance[j].clone();
        for (int i = 0; variance > 0 && i < mean.length; i++) {
            mean[i] += link[i] * miss / variance;
            for (int l = 0; l < mean.length; l++) {
                covariance[i][l] -= link[i] * link[l] / variance;
            }
        }
        if (errorVariance(j) == 0) {
            mean[j] = wear;
            // A reading that is at the threshold in decimals may be a rounding short of it in binary.
            failed |= wear >= indicator.distance() * (1 - 1e-12);
        }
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
        if (layout.effects() > 1 && model.dependence() == Dependence.CORRELATED) {
            all.add("Remaining life takes a unit's updated drifts as independent of each other.");
        }
        return all;
    }

    /** The wear to come at a constant stress, for a unit that has not failed. */
    public List<Wear> wears(Acceleration level) {
        List<Wear> wears = new ArrayList<>(count);
        for (int j = 0; j < count; j++) {
            Slots slots = layout.indicator(j);
            Wear fresh = Wear.of(layout, slots, values, level);
            double shape = slots.shapeIn(values);
            double age = slots.clock().time(exposure[j] / Math.exp(level.log(values, slots)), shape);
            int beta = count + slots.effect();
            boolean random = slots.effect() >= 0;
            wears.add(new Wear(
                    fresh.process(),
                    fresh.drift() * (random ? mean[beta] : 1),
                    random ? fresh.drift() * Math.sqrt(Math.max(0, covariance[beta][beta])) : 0,
                    fresh.noise(),
                    fresh.distance() - mean[j],
                    new Timeline(slots.clock(), shape, age),
                    fresh.curved()));
        }
        return wears;
    }
}
