package dev.wearpath.life;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimates;
import java.util.List;

/**
 * A way to estimate life from data without giving the parameters of a model, as an
 * {@link dev.wearpath.inference.Estimator} must. It must be safe to call from several threads. Its {@code toString}, if
 * it has one, should give the settings that decide its result, as a record's does: checkpoints are told apart by it.
 */
public interface TargetEstimator {
    /** Its name in results. */
    String name();

    /**
     * An estimate of each target at use, under the target's name. A standard error or an interval may be null.
     *
     * @param level the confidence level of two-sided intervals, such as 0.95
     * @param seed for an estimator that draws random numbers
     * @throws dev.wearpath.InvalidInputException if such data cannot give the estimates
     * @throws dev.wearpath.ComputationException if the estimation fails
     */
    Estimates estimates(DegradationData data, List<Target> targets, double level, long seed);
}
