package dev.wearpath.internal.moments;

import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;

/**
 * The mean and variance at β = 1 of one indicator's wear from each of some times to the next. Its arrays must not
 * change.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record StepMoments(double[] mean, double[] variance) {
    /** At natural values. */
    public static StepMoments of(ModelParts parts, double[] values, int indicator, Loading loading, double[] times) {
        Moments moments = new Moments(parts.indicator(indicator), new Steps(parts, loading, times));
        moments.compute(parts.working(values));
        return new StepMoments(moments.mean, moments.variance);
    }
}
