package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.gauge.ReadingsDensity;
import dev.wearpath.internal.moments.Moments;
import dev.wearpath.internal.moments.Steps;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;
import dev.wearpath.part.ResponseTransform;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One indicator's changes in the units of a cohort. On linear time a Wiener path at one stress is told in full by its
 * total change and its scatter about a straight line, so such steps may be pooled into one. Not thread-safe.
 */
public final class IncrementSeries {
    public final Moments moments;
    /** How many changes between readings each step pools. */
    public final int[] pooled;
    /** By step, the sum over units of Σ(y − Δt·Y/T)²·T/Δt, where Y and T are the step's totals. */
    public final double[] scatter;
    /** The wear in each step, unit after unit. */
    public final double[] wear;
    /** Σ ln(Δt/T) over one unit's changes. */
    final double logShares;

    // The log-likelihood's derivatives with respect to each step's moments.
    final double[] byMean;
    final double[] byVariance;

    private final double[] logJacobians;
    private @Nullable ReadingsDensity readingsDensity;
    private @Nullable Precision readingsPrecision;
    private final double[] times;
    private final Loading loading;
    private final boolean exactStart;

    /**
     * An empty series.
     *
     * @param times of the readings, with the one that anchors the path
     * @param exactStart whether that one is free of the gauge's error
     */
    public IncrementSeries(
            ModelParts parts, int index, Loading loading, double[] times, boolean exactStart, int units, boolean pool) {
        this.times = times;
        this.loading = loading;
        this.exactStart = exactStart;
        IndicatorParts indicator = parts.indicator(index);

        double[] kept = pool ? withoutInnerTimes(loading, times) : times;
        Steps steps = new Steps(parts, loading, kept);
        MonotonicityCheck.requireOneLaw(indicator, steps);
        moments = new Moments(indicator, steps);
        pooled = new int[steps.size()];
        double sum = 0;
        double share = 1;
        double logShare = 0;
        for (int i = 1, k = 0; i < times.length; i++) {
            double next = (times[i] - times[i - 1]) / steps.length(k);
            if (next != share) {
                share = next;
                logShare = Math.log(share);
            }
            sum += logShare;
            pooled[k]++;
            k += times[i] == steps.end(k) ? 1 : 0;
        }
        logShares = sum;
        logJacobians = new double[indicator.gauge().transform() == null ? 0 : units];
        scatter = new double[steps.size()];
        wear = new double[units * steps.size()];
        byMean = new double[steps.size()];
        byVariance = new double[steps.size()];
    }

    private static double[] withoutInnerTimes(Loading loading, double[] times) {
        double[] kept = new double[times.length];
        int count = 0;
        int hold = 0;
        int last = loading.steps().size() - 1;
        for (int i = 0; i < times.length; i++) {
            boolean inner = i > 0 && i + 1 < times.length;
            while (inner && hold < last && loading.steps().get(hold).until() <= times[i - 1]) {
                hold++;
            }
            if (!inner || (hold < last && loading.steps().get(hold).until() < times[i + 1])) {
                kept[count++] = times[i];
            }
        }
        return Arrays.copyOf(kept, count);
    }

    Loading loading() {
        return loading;
    }

    /** Not a copy. */
    double[] times() {
        return times;
    }

    boolean exactStart() {
        return exactStart;
    }

    public int size() {
        return pooled.length;
    }

    /** The number of changes between one unit's readings. */
    public int changes() {
        return Math.max(0, times.length - 1);
    }

    /** Computes the moments, and clears the derivatives with respect to them. */
    void moveTo(double[] working) {
        moments.compute(working);
        Arrays.fill(byMean, 0);
        Arrays.fill(byVariance, 0);
    }

    /** Adds to a gradient what follows from those derivatives. */
    void addGradient(double[] gradient) {
        moments.addGradient(byMean, byVariance, gradient);
    }

    boolean beginsLate() {
        return times.length > 0 && times[0] > 0;
    }

    /** Of the transform, over all readings but those that anchor the paths. */
    public double logJacobian() {
        return Arrays.stream(logJacobians).sum();
    }

    /**
     * The law of a unit's readings through its gauge. It is kept, since a filter has much to reuse from unit to unit.
     */
    ReadingsDensity readingsDensity(Precision precision) {
        if (readingsDensity == null || precision != readingsPrecision) {
            readingsPrecision = precision;
            readingsDensity = moments.indicator().gauge().rounds()
                    ? Rounding.filter(this, precision)
                    : ReadingsDensity.exact(moments.indicator().law());
        }
        return readingsDensity;
    }

    /** Takes a unit's readings, one for each time. It overwrites them with their levels. */
    public void put(int unit, double[] levels) {
        Gauge gauge = moments.indicator().gauge();
        ResponseTransform transform = gauge.transform();
        if (transform != null) {
            logJacobians[unit] = Arrays.stream(levels, Math.min(1, times.length), times.length)
                    .map(reading -> Math.log(Math.abs(transform.derivative(reading))))
                    .sum();
        }
        double direction = gauge.direction();
        for (int i = 0; i < times.length; i++) {
            levels[i] = direction * gauge.transformed(levels[i]);
        }
        int from = 0;
        for (int k = 0; k < pooled.length; k++) {
            int to = from + pooled[k];
            double total = levels[to] - levels[from];
            wear[unit * pooled.length + k] = total;
            if (pooled[k] > 1) {
                double length = times[to] - times[from];
                double slope = total / length;
                double sum = 0;
                for (int i = from; i < to; i++) {
                    double width = times[i + 1] - times[i];
                    double residual = levels[i + 1] - levels[i] - slope * width;
                    sum += residual * residual / width;
                }
                scatter[k] += sum * length;
            }
            from = to;
        }
    }
}
