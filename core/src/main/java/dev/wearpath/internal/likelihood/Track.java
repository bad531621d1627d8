package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import java.util.Arrays;

/**
 * One indicator's changes in the units of a cohort. On linear time a Wiener path at one stress is told in full by its
 * total change and its scatter about a straight line, so such steps are pooled into one. Not thread-safe.
 */
public final class Track {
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

    private final double[] times;
    private final Loading loading;
    private final boolean exactStart;

    /**
     * An empty track.
     *
     * @param times of the readings, with the one that anchors the path
     * @param exactStart whether that one is free of the gauge's error
     */
    public Track(
            DegradationModel model, int indicator, Loading loading, double[] times, boolean exactStart, int units) {
        this.times = times;
        this.loading = loading;
        this.exactStart = exactStart;
        Slots slots = Layout.of(model).indicator(indicator);

        double[] kept = pools(model, slots.indicator()) ? withoutInnerTimes(loading, times) : times;
        Steps steps = new Steps(model, loading, kept);
        Monotony.requireOneLaw(slots.indicator(), steps);
        moments = new Moments(slots, steps);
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
        scatter = new double[steps.size()];
        wear = new double[units * steps.size()];
        byMean = new double[steps.size()];
        byVariance = new double[steps.size()];
    }

    private static boolean pools(DegradationModel model, Indicator indicator) {
        boolean plain = indicator.timeScale() == TimeScale.LINEAR
                && indicator.process() == WearProcess.WIENER
                && model.dependence() == Dependence.INDEPENDENT
                && !indicator.measurementError();
        return plain
                && (model.unitEffect() != UnitEffect.SHARED
                        || model.indicators().stream().noneMatch(Indicator::measurementError));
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

    /** Takes a unit's readings, one for each time, signed so that they grow toward failure. */
    public void put(int unit, double[] levels) {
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
