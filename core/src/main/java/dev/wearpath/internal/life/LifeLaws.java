package dev.wearpath.internal.life;

import dev.wearpath.internal.copula.Copula;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.List;

/** Picks the law of life that a model has, and takes targets from it. */
public final class LifeLaws {
    private LifeLaws() {}

    /** The law at natural parameter values and constant stress. */
    public static LifeLaw of(DegradationModel model, double[] values, Acceleration level) {
        return of(model, values, wears(model, values, level));
    }

    /** The wear of each indicator of a new unit. */
    public static List<Wear> wears(DegradationModel model, double[] values, Acceleration level) {
        Layout layout = model.layout();
        List<Wear> wears = new ArrayList<>(layout.indicators());
        for (int j = 0; j < layout.indicators(); j++) {
            wears.add(Wear.of(layout, layout.indicator(j), values, level));
        }
        return wears;
    }

    /** The law of a unit whose indicators wear so, and are tied as the model says. */
    public static LifeLaw of(DegradationModel model, double[] values, List<Wear> wears) {
        if (wears.size() == 1) {
            return wears.get(0).passage();
        }
        List<LifeLaw> margins = wears.stream().map(Wear::passage).toList();
if (model.dependence().isCopula()) {
return new CopulaSeries(margins, Copula.of(model, values));
}
        if (model.dependence() != Dependence.INDEPENDENT) {
            throw new ComputationException("no law", "Life under this dependence cannot be computed.");
        }
        if (model.unitEffect() == UnitEffect.SHARED && wears.get(0).driftSd() > 0) {
            return new SharedEffectSeries(wears.stream().map(Wear::straight).toList());
        }
        return new IndependentSeries(margins);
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
