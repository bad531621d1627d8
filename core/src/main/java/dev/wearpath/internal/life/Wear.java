package dev.wearpath.internal.life;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.parts.Acceleration;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.internal.process.ScaledTime;
import dev.wearpath.internal.unit.Effect;
import java.util.List;

/**
 * One indicator's wear at constant stress.
 *
 * @param drift the mean wear per unit of scaled time, at β = 1
 * @param noise the variance per unit of scaled time, or of time itself if {@code curved}, at β = 1
 * @param distance the wear at which a unit fails
 * @param curved whether the noise runs on the real clock and the mean does not
 */
public record Wear(
        Increment law,
        double drift,
        Effect effect,
        double noise,
        double distance,
        ScaledTime timeline,
        boolean curved) {
    /** That of a new unit, for parts that are bound to these natural values. */
    public static Wear of(ModelParts parts, IndicatorParts indicator, double[] values, Acceleration level) {
        double logFactor = level.log(values, indicator);
        double drift = values[indicator.rate()] * Math.exp(logFactor);
        double sigma = values[indicator.sigma()];
        double noise = sigma * sigma * Math.exp(indicator.variancePower() * logFactor);
        if (!Double.isFinite(drift) || !Double.isFinite(noise)) {
            throw new ComputationException(
                    "overflow",
                    "The wear of " + indicator.name()
                            + " is too fast to compute. Check its parameters, and the units of the stress levels.");
        }
        ScaledTime timeline = new ScaledTime(indicator.time(), indicator.shapeIn(values), 0);
        return new Wear(
                indicator.law(),
                drift,
                parts.effect(indicator.effect(), values),
                noise,
                indicator.gauge().distance(),
                timeline,
                indicator.realClock() && !timeline.isLinear());
    }

    /** That of a unit with a known β. */
    public Wear withEffect(double beta) {
        double factor = law.isMonotone() ? Math.max(0, beta) : beta;
        double power = law.effectPower();
        return new Wear(
                law,
                factor * drift,
                Effect.none(),
                power == 0 ? noise : Math.pow(factor, power) * noise,
                distance,
                timeline,
                curved);
    }

    /** That of a unit whose β has a normal score. */
    public Wear given(double z) {
        return withEffect(effect.beta(effect.atScore(z)));
    }

    /** The standard deviation of the drift among units; about that, unless β is normal. */
    public double driftSd() {
        return drift * effect.slope(0);
    }

    /** The variance of the wear up to a time, at β = 1. */
    public double variance(double time) {
        return noise * (curved ? time : timeline.at(time));
    }

    /** Whether {@link #straight} is its law. Without noise, the clock that it would run on makes no difference. */
    boolean hasClosedForm() {
        return !law.isMonotone() && effect.isNormal() && !(curved && noise > 0);
    }

    /** The law of its first passage. */
    public LifeLaw passage() {
        if (hasClosedForm()) {
            return straight();
        }
        if (!effect.isFixed()) {
            return new EffectMixture(List.of(this), given -> given.get(0).passage());
        }
        Wear known = effect.beta(0) == 1 ? this : withEffect(effect.beta(0));
        return law.isMonotone() ? new MonotonePassage(known) : new CurvedPassage(known);
    }

    /** The passage of a Wiener process with these figures on the scaled clock. */
    WienerPassage straight() {
        return new WienerPassage(drift * effect.beta(0), driftSd(), noise, distance, timeline);
    }
}
