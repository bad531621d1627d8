package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Tails;
import java.util.List;

/** The law of the time to the first failure among some indicators. Times are positive, and may be infinite. */
public interface LifeLaw {
    Tails tails(double time);

    /** Tails that need only be right to about 1e-13 in F and R, where that is cheaper. */
    default Tails roughTails(double time) {
        return tails(time);
    }

    double logDensity(double time);

    /** A guess, finite and positive, at the time by which the share Φ(z) has failed. */
    double guess(double z);

    /** The law of one of its indicators. */
    default LifeLaw margin(int indicator) {
        return this;
    }

    /** ln of the chance that each indicator has failed by its own time, which may be 0. */
    default double logJointFailure(double[] times) {
        return times[0] == 0 ? Double.NEGATIVE_INFINITY : tails(times[0]).logF();
    }

    /** The relative error to which integrals of it are worth taking. */
    default double tolerance() {
        return 1e-9;
    }

    /** Sentences on what is approximate about a target. */
    default List<String> notes(LifeTarget target) {
        return List.of();
    }

    /** Itself, or a law near it that can be differenced. */
    default LifeLaw smooth() {
        return this;
    }
}
