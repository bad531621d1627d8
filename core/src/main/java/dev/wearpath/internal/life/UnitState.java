package dev.wearpath.internal.life;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.likelihood.Cohorts;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a unit's readings say of its true wear and its β at the last of them. */
public final class UnitState {
    private final DegradationModel model;
    private final Layout layout;
    private final double[] values;
    private final UnitPath unit;
    private final int count;
    private final int[] columns;

    private final WearFilter filter;
    private final double[] exposure;

    /** The reading from which each indicator's changes count; NaN until it has one. */
    private final double[] origin;

    private final List<String> notes = new ArrayList<>();
    private final double time;
    private boolean failed;

    /** That of each unit, in order. */
    public static List<UnitState> of(Parameters parameters, DegradationData data) {
        int[] columns = parameters.model().indicators().stream()
                .mapToInt(indicator -> data.indexOf(indicator.name()))
                .toArray();
        boolean[] exactAtZero = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            exactAtZero[j] = Cohorts.sameAtZero(data, columns[j]);
        }
        return data.units().stream()
                .map(unit -> new UnitState(parameters, unit, columns, exactAtZero))
                .toList();
    }

    private UnitState(Parameters parameters, UnitPath unit, int[] columns, boolean[] exactAtZero) {
        model = parameters.model();
        values = parameters.values();
        this.unit = unit;
        layout = Layout.of(model);
        count = layout.indicators();
        this.columns = columns;
        filter = new WearFilter(parameters);
        exposure = new double[count];
        origin = new double[count];

        int[] read = IntStream.range(0, unit.schedule().size())
                .filter(k -> Arrays.stream(columns).anyMatch(column -> unit.hasReading(column, k)))
                .toArray();
        time = read.length == 0 ? 0 : unit.schedule().time(read[read.length - 1]);
        for (int j = 0; j < count; j++) {
            begin(j, exactAtZero[j]);
        }
        follow(read);
    }

    private void begin(int j, boolean exactAtZero) {
        Indicator indicator = model.indicators().get(j);
        double first = unit.schedule().time(0) == 0 ? unit.reading(columns[j], 0) : Double.NaN;
        double worn = 0;
        origin[j] = Double.isNaN(first) ? indicator.start().orElse(Double.NaN) : first;
        if (Double.isNaN(origin[j])) {
            notes.add(indicator.name() + " has no reading at time 0 in some units, so their wear counts from their"
                    + " first reading. Give 'start' to count the wear before it.");
        } else if (!Double.isNaN(first) && indicator.limit().isPresent()) {
            worn = indicator.direction() * (first - indicator.start().orElseThrow());
            origin[j] = indicator.start().orElseThrow();
            failed |= worn >= indicator.distance();
        }
        filter.anchor(j, worn, exactAtZero || Double.isNaN(first) ? 0 : errorVariance(j));
        if (indicator.measurementError()) {
            notes.add("Remaining life starts from the true level of " + indicator.name()
                    + " that each unit's readings make likeliest, and takes that level as exact.");

        } else if (indicator.resolution().isPresent()) {
            notes.add("Remaining life takes the last rounded reading of " + indicator.name() + " as exact.");
        }
    }

    private double errorVariance(int j) {
        int slot = layout.indicator(j).error();
        return slot < 0 ? 0 : values[slot] * values[slot];
    }

    private void follow(int[] read) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(read).mapToDouble(unit.schedule()::time))
                .toArray();
        Steps steps = new Steps(model, unit.loading(), Steps.cuts(unit.loading(), times));
        // At a rate of 1, the mean of a step is its exposure.
        double[] working = layout.working(values);
        Moments[] moments = new Moments[count];
        for (int j = 0; j < count; j++) {
            Slots slots = layout.indicator(j);
            working[slots.rate()] = slots.signedRate() ? 1 : 0;
            moments[j] = new Moments(slots, steps);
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
            failed |= filter.wear(j) >= model.indicators().get(j).distance();
        }
    }

    private void predict(Moments[] moments, int step) {
        double[] means = new double[count];
        double[] variances = new double[count];
        for (int j = 0; j < count; j++) {
            exposure[j] += moments[j].mean[step];
            means[j] = values[layout.indicator(j).rate()] * moments[j].mean[step];
            variances[j] = moments[j].variance[step];
        }
        filter.advance(means, variances);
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
            filter.anchor(j, 0, errorVariance(j));
            return;
        }
        double wear = indicator.direction() * (reading - origin[j]);
        filter.observe(j, wear, errorVariance(j));
        if (errorVariance(j) == 0) {

            // A reading that is at the threshold in decimals may be a rounding short of it in binary.
            failed |= wear >= indicator.distance() * (1 - 1e-12);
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
            boolean random = slots.effect() >= 0;
            wears.add(new Wear(
                    fresh.process(),
                    fresh.drift() * (random ? filter.effectMean(slots.effect()) : 1),
                    random ? fresh.drift() * filter.effectSd(slots.effect()) : 0,
                    fresh.noise(),
                    fresh.distance() - filter.wear(j),
                    new Timeline(slots.clock(), shape, age),
                    fresh.curved()));
        }
        return wears;
    }
}
