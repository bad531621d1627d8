package dev.wearpath.internal.life;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.UnitEffect;
import java.util.List;

/**
 * What a simulation of life needs to know.
 *
 * @param wears those of all of the model's indicators, or of one alone
 * @param step the length of the increments that a copula ties
 */
public record LifeTask(DegradationModel model, List<Double> values, List<Wear> wears, double step) {
    public Dependence dependence() {
        return wears.size() == 1 ? Dependence.INDEPENDENT : model.dependence();
    }

    public boolean sharedEffect() {
        return model.unitEffect() == UnitEffect.SHARED;
    }

    public Parameters parameters() {
        return Parameters.of(model, vector());
    }

    public double[][] correlations() {
        return Layout.of(model).correlations(vector());
    }

    LifeTask alone(int indicator) {
        return new LifeTask(model, values, List.of(wears.get(indicator)), step);
    }

    /** A time before which next to none fail in one indicator. */
    public double earliest(int indicator) {
        LifeLaw law = wears.get(indicator).passage();
        double ever = Math.exp(law.tails(Double.POSITIVE_INFINITY).logF());
        return ever < 1e-9 ? Double.POSITIVE_INFINITY : Math.exp(Quantiles.logTime(law, 1e-7 * ever));
    }

    /** A time after which next to no unit fails. */
    public double horizon() {
        double longest = 0;
        double surest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < wears.size(); j++) {
            double time = latest(j);
            longest = Double.isFinite(time) ? Math.max(longest, time) : longest;
            surest = MeanLife.neverFailing(wears.get(j).passage()) < 1e-6 ? Math.min(surest, time) : surest;
        }
        return Math.min(longest, surest);
    }

    private double latest(int indicator) {
        LifeLaw law = wears.get(indicator).passage();
        double ever = Math.exp(law.tails(Double.POSITIVE_INFINITY).logF());
        return ever < 1e-9
                ? Double.POSITIVE_INFINITY
                : Math.min(1e30 * earliest(indicator), Math.exp(Quantiles.logTime(law, (1 - 1e-6) * ever)));
    }

    private double[] vector() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
