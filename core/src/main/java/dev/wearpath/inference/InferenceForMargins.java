package dev.wearpath.inference;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.internal.fit.Maximizer;
import dev.wearpath.internal.fit.TwoStage;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.UnitEffect;

/** The margins first, then the copula. Without any dependence there is only the first stage. */
final class InferenceForMargins implements Estimator {
    static final Estimator ESTIMATOR = new InferenceForMargins();

    private InferenceForMargins() {}

    @Override
    public String name() {
        return "ifm";
    }

    @Override
    public Fit fit(DegradationModel model, DegradationData data, long seed) {
        if (model.dependence().isCopula()) {
            return MaximumLikelihood.fit(this, model, data, likelihood -> new TwoStage(likelihood).optimum());
        }
        if (model.dependence() == Dependence.CORRELATED || model.unitEffect() == UnitEffect.SHARED) {
            throw new InvalidInputException(
                    "",
                    "The estimator ifm fits each indicator by itself and then a copula, but these are tied by "
                            + (model.dependence() == Dependence.CORRELATED
                                    ? "'dependence: correlated'."
                                    : "'unit_effect: shared'."),
                    "Use the estimator mle, or a copula such as 'dependence: gaussian'.");
        }
        return MaximumLikelihood.fit(this, model, data, Maximizer::maximize);
    }
}
