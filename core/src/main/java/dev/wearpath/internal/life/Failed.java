package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Tails;

/** The life left to a unit that has failed. */
public enum Failed implements LifeLaw {
    ALREADY;

    @Override
    public Tails tails(double time) {
        return Tails.ALL_FAILED;
    }

    @Override
    public double logDensity(double time) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double guess(double z) {
        return 1;
    }
}
