package dev.wearpath.internal.life;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.Arrays;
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
        Layout layout = Layout.of(model);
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
        boolean random = wears.stream().anyMatch(wear -> wear.driftSd() > 0);
        boolean shared = random && model.unitEffect() == UnitEffect.SHARED;
        boolean curved = wears.stream().anyMatch(Wear::curved);
        if (model.dependence() == Dependence.CORRELATED) {
            LifeTask task = task(model, values, wears, 0);
            SimulatedLife simulated =
                    new SimulatedLife(task, new NormalSeries(task, margins), SimulatedLife.Settings.UNASKED);
            if (wears.size() > 2 || curved || model.unitEffect() == UnitEffect.SEPARATE) {
                return simulated;
            }
            double rho = values[Layout.of(model).correlationSlot(0, 1)];
            return new CorrelatedSeries(
                    shared
                            ? new DriftMixture(wears, given -> CorrelatedPair.of(given, rho))
                            : CorrelatedPair.of(wears, rho),
                    simulated);
        }
        if (!shared) {
            return new IndependentSeries(margins);
        }
        // Without noise, the clock that it would run on makes no difference.
        return wears.stream().anyMatch(wear -> wear.curved() && wear.noise() > 0)
                ? new DriftMixture(
                        wears,
                        given -> new IndependentSeries(
                                given.stream().map(Wear::passage).toList()))
                : new SharedEffectSeries(wears.stream().map(Wear::straight).toList());
    }

    /** The same law by simulation. A copula with no step gets about a fiftieth of the median life. */
    public static SimulatedLife simulated(
            DegradationModel model, double[] values, List<Wear> wears, long seed, int threads) {
        LifeLaw guide = of(model, values, wears).smooth();
        double step = model.copulaStep().orElse(Math.pow(10, Math.rint(Math.log10(guide.guess(0) / 50))));
        return new SimulatedLife(
                task(model, values, wears, step), guide, new SimulatedLife.Settings(seed, threads, true));
    }

    private static LifeTask task(DegradationModel model, double[] values, List<Wear> wears, double step) {
        return new LifeTask(model, Arrays.stream(values).boxed().toList(), wears, step);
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
        if (law == Failed.ALREADY && scale(target) == Scale.LOG) {
            return Double.NEGATIVE_INFINITY;
        }
        return switch (target.kind()) {
            case RELIABILITY -> -law.tails(target.argument()).logitF();
            case UNRELIABILITY -> law.tails(target.argument()).logitF();
            case DENSITY -> law.logDensity(target.argument());
            case QUANTILE ->
                law instanceof SimulatedLife sample
                        ? sample.logQuantile(target.argument())
                        : Quantiles.logTime(law, target.argument());
            case MEAN -> Math.log(law instanceof SimulatedLife sample ? sample.mean()[0] : new MeanLife(law).value());
        };
    }

    public static Scale scale(Target target) {
        return switch (target.kind()) {
            case RELIABILITY, UNRELIABILITY -> Scale.LOGIT;
            case DENSITY, QUANTILE, MEAN -> Scale.LOG;
        };
    }
}
