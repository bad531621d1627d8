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

    /**
     * Archard's wear model: a least-squares line through all readings gives each rate, and the noise is taken about
     * it. For Wiener indicators on linear time, with no stress or unit effect. It has no likelihood.
     */
    static Estimator archard() {
        return Archard.ESTIMATOR;
    }

    /** Joint maximum likelihood. */
    static Estimator maximumLikelihood() {
        return MaximumLikelihood.ESTIMATOR;
    }

    /**
     * Inference for margins, {@code ifm}: each indicator by itself, and then the copula. The log-likelihood is the joint
     * one at that estimate, and standard errors allow for both stages. It refuses correlated noise and a shared unit effect.
     */
    static Estimator inferenceForMargins() {
        return InferenceForMargins.ESTIMATOR;
    }
}
