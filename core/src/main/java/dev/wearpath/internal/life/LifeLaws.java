package dev.wearpath.internal.life;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.List;

/** Picks the law of life that a model has, and takes targets from it. */
public final class LifeLaws {
    private LifeLaws() {}

    /** The law at natural parameter values and constant stress. */
    public static LifeLaw of(DegradationModel model, double[] values, Acceleration level) {
        Layout layout = model.layout();
        List<WienerPassage> margins = new ArrayList<>(layout.indicators());
        for (int j = 0; j < layout.indicators(); j++) {
            margins.add(wiener(layout, layout.indicator(j), values, level));
        }
        if (margins.size() == 1) {
            return margins.get(0);
        }
        boolean tied = model.unitEffect() == UnitEffect.SHARED && values[layout.effectSlot(0)] > 0;
        return tied ? new SharedEffectSeries(margins) : new IndependentSeries(margins);
    }

    private static WienerPassage wiener(Layout layout, Slots slots, double[] values, Acceleration level) {
        double drift = values[slots.rate()] * Math.exp(level.log(values, slots));
        double sigma = values[slots.sigma()];
        if (!Double.isFinite(drift) || !Double.isFinite(sigma * sigma)) {
            throw new ComputationException(
                    "overflow",
                    "The wear of " + slots.indicator().name()
                            + " is too fast to compute. Check its parameters, and the units of the stress levels.");
        }
        double driftSd = slots.effect() < 0 ? 0 : drift * values[layout.effectSlot(slots.effect())];
        return new WienerPassage(
                drift, driftSd, sigma * sigma, slots.indicator().distance(), slots.clock(), slots.shapeIn(values));
    }

    /** The law that a target speaks of: the unit's, or one indicator's. */
    public static LifeLaw select(DegradationModel model, LifeLaw law, Target target) {
        return target.indicator().isPresent()
                ? law.margin(model.indexOf(target.indicator().get()))
                : law;
    }

    /** A target's value; infinite for a life that is never reached. */
    public static double value(LifeLaw law, Target target) {
        double value = switch (target.kind()) {
            case RELIABILITY -> Math.exp(law.tails(target.argument()).logR());
            case UNRELIABILITY -> Math.exp(law.tails(target.argument()).logF());
            case DENSITY, QUANTILE, MEAN -> Math.exp(scaled(law, target));
        };
        if (Double.isNaN(value)) {
            throw new ComputationException(
                    "overflow", target.name() + " cannot be computed. Check the parameters' sizes and units.");
        }
        return value;
    }

    /** A target's value on its {@link #scale}. */
    public static double scaled(LifeLaw law, Target target) {
        return switch (target.kind()) {
            case RELIABILITY -> -law.tails(target.argument()).logitF();
            case UNRELIABILITY -> law.tails(target.argument()).logitF();
            case DENSITY -> law.logDensity(target.argument());
            case QUANTILE -> Quantiles.logTime(law, target.argument());
            case MEAN -> Math.log(new MeanLife(law).value());
        };
    }

    public static Scale scale(Target target) {
        return switch (target.kind()) {
            case RELIABILITY, UNRELIABILITY -> Scale.LOGIT;
            case DENSITY, QUANTILE, MEAN -> Scale.LOG;
        };
    }
}
