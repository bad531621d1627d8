package dev.wearpath.internal;

import dev.wearpath.inference.IntervalMethod;

/** The interval of a likelihood fit when none is named. A plan's chance of passing must judge by the same one. */
public final class DefaultInterval {
    private static final int MOST_UNITS_TO_CALIBRATE = 30;

    private DefaultInterval() {}

    public static IntervalMethod forUnits(long units) {
        return units <= MOST_UNITS_TO_CALIBRATE ? IntervalMethod.calibrated() : IntervalMethod.profile();
    }
}
