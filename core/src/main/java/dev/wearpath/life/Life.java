package dev.wearpath.life;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.internal.life.Failed;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeLaws;
import dev.wearpath.internal.life.LifeNotes;
import dev.wearpath.internal.life.SimulatedLife;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.life.Wear;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The distribution of the time at which a unit's first indicator first reaches its threshold, at constant stress. R and
 * F are computed apart, so each keeps its digits in its own tail. Immutable.
 *
 * <pre>{@code
 * double b10 = Life.atUse(parameters).quantile(0.1);
 * }</pre>
 */
public final class Life {
    private final DegradationModel model;
    private final LifeLaw law;

    private final Parameters parameters;
    private final List<Wear> wears;
    private final int alone;

    private Life(Parameters parameters, List<Wear> wears, int alone, LifeLaw law) {
        this.parameters = parameters;
        this.wears = wears;
        this.alone = alone;
        this.model = parameters.model();
        this.law = law;
    }

    /** Life in normal use. */
    public static Life atUse(Parameters parameters) {
        return at(parameters, StressLevels.none());
    }

    /** Life at the given levels; a stress that has none is at its use level. */
    public static Life at(Parameters parameters, StressLevels levels) {
        DegradationModel model = parameters.model();
        return of(parameters, LifeLaws.wears(model, parameters.values(), Acceleration.orUse(model, levels)));
    }

    static Life of(Parameters parameters, List<Wear> wears) {
        return new Life(parameters, wears, -1, LifeLaws.of(parameters.model(), parameters.values(), wears));
    }

    static Life over(Parameters parameters) {
        return new Life(parameters, List.of(), -1, Failed.ALREADY);
    }

    /** The same life from simulated paths, alike on any number of threads; {@link #estimates} gives standard errors. It needs wearpath-simulation. */
    public Life simulated(long seed, int threads) {
        if (wears.isEmpty()) {
            return this;
        }
        LifeLaw sample = LifeLaws.simulated(model, parameters.values(), wears, seed, threads);
        return new Life(parameters, wears, alone, alone < 0 ? sample : sample.margin(alone));
    }

    /** As {@link #simulated}, but from at most 20,000 units whatever is asked of it: enough for a chart or a check. */
    public Life roughlySimulated(long seed, int threads) {
        if (wears.isEmpty()) {
            return this;
        }
        LifeLaw sample = LifeLaws.simulated(model, parameters.values(), wears, seed, threads)
                .rough();
        return new Life(parameters, wears, alone, alone < 0 ? sample : sample.margin(alone));
    }

    /** Whether its values come from simulation. */
    public boolean isSimulated() {
        return law instanceof SimulatedLife;
    }

    /** The life of one indicator alone. */
    public Life of(String indicator) {
        return new Life(parameters, wears, model.indexOf(indicator), law.margin(model.indexOf(indicator)));
    }

    /** R(t), the share of units that survive to a time. */
    public double reliability(double time) {
        return Math.exp(tails(time).logR());
    }

    /** F(t), the share of units that have failed by a time. */
    public double unreliability(double time) {
        return Math.exp(tails(time).logF());
    }

    /** f(t), the density of the time to failure. */
    public double density(double time) {
        return requireTime(time) == 0 ? 0 : Math.exp(law.logDensity(time));
    }

    /** The time by which a share of the units has failed; infinite if that many never do. */
    public double quantile(double share) {
        return value(Target.quantile(share));
    }

    /**
     * MTTF: the integral of R up to where R falls to 10<sup>−9</sup>, or to ten times {@link #neverFailing()} if that is
     * larger. Infinite if more than 0.1% of the units never fail.
     */
    public double mean() {
        return value(Target.mean());
    }

    /** R(∞), the share of units that never fail. */
    public double neverFailing() {
        return Math.exp(law.tails(Double.POSITIVE_INFINITY).logR());
    }

    /** The chance that every indicator has reached its threshold by its own time; one time for each, in order. */
    public double jointUnreliability(double... times) {
        if (times.length != model.indicators().size()) {
            throw new IllegalArgumentException("Give one time for each of " + model.indicators() + ".");
        }
        for (double time : times) {
            requireTime(time);
        }
        return Math.exp(law.logJointFailure(times.clone()));
    }

    /** The value of a target; infinite for a life that is never reached. */
    public double value(Target target) {
        return LifeLaws.value(lawOf(target), target);
    }

    private LifeLaw lawOf(Target target) {
        LifeLaw own = LifeLaws.select(model, law, target);
        return own instanceof SimulatedLife sample ? sample.refinedFor(target) : own;
    }

    /** The values of targets, with notes on any that is infinite or cut short. */
    public Estimates estimates(List<Target> targets) {
        List<Estimate> rows = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Target target : targets) {
            LifeLaw own = lawOf(target);
            double value = LifeLaws.value(own, target);
            Double se =
                    own instanceof SimulatedLife sample && Double.isFinite(value) ? sample.standardError(target) : null;
            rows.add(new Estimate(target.name(), value, se, null));
            notes.addAll(LifeNotes.on(own, target, value));
        }
        return new Estimates(rows, List.copyOf(notes));
    }

    private Tails tails(double time) {
        return requireTime(time) == 0 ? Tails.NONE_FAILED : law.tails(time);
    }

    private static double requireTime(double time) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("A time must be 0 or more, not " + time + ".");
        }
        return time;
    }
}
