package dev.wearpath.inference;

import dev.wearpath.data.DegradationData;
import dev.wearpath.model.DegradationModel;

/** A way to estimate a model's parameters. It must be safe to call from several threads. */
public interface Estimator {
    /** Its name in results, such as {@code mle}. */
    String name();

    /**
     * Fits a model.
     *
     * @param seed for an estimator that draws random numbers
     * @throws dev.wearpath.InvalidInputException if such data cannot estimate the model
     * @throws dev.wearpath.ComputationException if the fit fails
     */
    Fit fit(DegradationModel model, DegradationData data, long seed);

    /** Joint maximum likelihood. */
    static Estimator maximumLikelihood() {
        return MaximumLikelihood.ESTIMATOR;
    }
}
