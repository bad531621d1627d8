package dev.wearpath.internal.life;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.model.WearProcess;
import java.util.List;

/**
 * One indicator's wear at constant stress.
 *
 * @param drift the mean wear per unit of the timeline
 * @param driftSd its standard deviation among units
 * @param noise the variance per unit of the timeline, or of time itself if {@code curved}
 * @param distance the wear at which a unit fails
 */
public record Wear(
        WearProcess process,
        double drift,
        double driftSd,
        double noise,
        double distance,
        Timeline timeline,
        boolean curved) {
    /** That of a new unit, at natural parameter values. */
    static Wear of(Layout layout, Slots slots, double[] values, Acceleration level) {
        double logFactor = level.log(values, slots);
        double drift = values[slots.rate()] * Math.exp(logFactor);
        double sigma = values[slots.sigma()];
        double noise = sigma * sigma * Math.exp(slots.indicator().variancePower() * logFactor);
        if (!Double.isFinite(drift) || !Double.isFinite(noise)) {
            throw new ComputationException(
                    "overflow",
                    "The wear of " + slots.indicator().name()
                            + " is too fast to compute. Check its parameters, and the units of the stress levels.");
        }
        Timeline timeline = new Timeline(slots.clock(), slots.shapeIn(values), 0);
        return new Wear(
                slots.indicator().process(),
                drift,
                slots.effect() < 0 ? 0 : drift * values[layout.effectSlot(slots.effect())],
                noise,
                slots.indicator().distance(),
                timeline,
                slots.curvedBoundary() && !timeline.isStraight());
    }

    /** That of a unit whose drift is so many standard deviations above the mean. */
    public Wear given(double z) {
        return new Wear(process, drift + z * driftSd, 0, noise, distance, timeline, curved);
    }

    /** The variance of the wear up to a time, given the drift. */
    public double variance(double time) {
        return noise * (curved ? time : timeline.at(time));
    }

    /** The law of its first passage. */
    public LifeLaw passage() {
        if (process != WearProcess.WIENER) {
            return new MonotonePassage(this);
        }
        if (curved && noise > 0) {
            return driftSd == 0
                    ? new CurvedPassage(this)
                    : new DriftMixture(List.of(this), given -> given.get(0).passage());
        }
        return straight();
    }

    /** The passage of a Wiener process with these figures on the scaled clock. */
    WienerPassage straight() {
        return new WienerPassage(drift, driftSd, noise, distance, timeline);
    }
}
