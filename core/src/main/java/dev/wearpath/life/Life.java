package dev.wearpath.life;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeLaws;
import dev.wearpath.internal.life.LifeNotes;
import dev.wearpath.internal.life.Tails;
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

    private Life(DegradationModel model, LifeLaw law) {
        this.model = model;
        this.law = law;
    }

    /** Life in normal use. */
    public static Life atUse(Parameters parameters) {
        return at(parameters, StressLevels.none());
    }

    /** Life at the given levels; a stress that has none is at its use level. */
    public static Life at(Parameters parameters, StressLevels levels) {
        DegradationModel model = parameters.model();
        return new Life(model, LifeLaws.of(model, parameters.values(), Acceleration.orUse(model, levels)));
    }

    /** The life of one indicator alone. */
    public Life of(String indicator) {
        return new Life(model, law.margin(model.indexOf(indicator)));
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
        return LifeLaws.value(LifeLaws.select(model, law, target), target);
    }

    /** The values of targets, with notes on any that is infinite or cut short. */
    public Estimates estimates(List<Target> targets) {
        List<Estimate> rows = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Target target : targets) {
            double value = value(target);
            rows.add(new Estimate(target.name(), value, null, null));
            notes.addAll(LifeNotes.on(LifeLaws.select(model, law, target), target, value));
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
