package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Tails;
import java.util.List;
import java.util.function.Function;

/** An exact law of the first failure of correlated indicators, whose joint law at unequal times is simulated. */
public record CorrelatedSeries(LifeLaw exact, SimulatedLife simulated) implements LifeLaw {
    /**
     * The law of indicators with correlated noise. It is exact for two on straight boundaries, with at most one unit
     * effect.
     */
    public static LifeLaw of(LifeTask task) {
        List<Wear> wears = task.wears();
        SimulatedLife simulated = new SimulatedLife(
                task,
                new GaussianCopulaSeries(task, wears.stream().map(Wear::passage).toList()),
                SimulatedLife.Settings.UNASKED);
        if (wears.size() > 2
                || wears.stream().anyMatch(Wear::curved)
                || task.parts().effects() > 1) {
            return simulated;
        }
        double rho = task.correlations()[0][1];
        Function<List<Wear>, LifeLaw> pair = given -> CorrelatedPair.of(given, rho);
        return new CorrelatedSeries(
                wears.get(0).effect().isFixed() ? pair.apply(wears) : new EffectMixture(wears, pair), simulated);
    }

    @Override
    public Tails tails(double time) {
        return exact.tails(time);
    }

    @Override
    public double logDensity(double time) {
        return exact.logDensity(time);
    }

    @Override
    public double guess(double z) {
        return exact.guess(z);
    }

    @Override
    public LifeLaw margin(int indicator) {
        return exact.margin(indicator);
    }

    @Override
    public double tolerance() {
        return exact.tolerance();
    }

    @Override
    public double logJointFailure(double[] times) {
        if (times[0] != times[1] || times[0] == 0) {
            return simulated.logJointFailure(times);
        }
        double both = Math.exp(margin(0).tails(times[0]).logF())
                + Math.exp(margin(1).tails(times[0]).logF())
                - Math.exp(tails(times[0]).logF());
        return Math.log(Math.max(0, both));
    }
}
