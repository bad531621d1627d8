package dev.wearpath.internal.life;

import dev.wearpath.internal.model.Clock;

/** A time scale counted from an age: Λ(age + t) − Λ(age). A new unit's age is 0. */
public record Timeline(Clock clock, double shape, double age) {
    public double at(double time) {
        if (age == 0 || clock == Clock.LINEAR) {
            return clock.at(time, shape);
        }
        return clock == Clock.POWER
                ? Math.pow(age, shape) * Math.expm1(shape * Math.log1p(time / age))
                : Math.exp(shape * age) * clock.at(time, shape);
    }

    /** The time at which it has a reading; infinite if it never does. */
    public double time(double reading) {
        if (age == 0 || clock == Clock.LINEAR) {
            return clock.time(reading, shape);
        }
        return clock == Clock.POWER
                ? age * Math.expm1(Math.log1p(reading / Math.pow(age, shape)) / shape)
                : clock.time(reading * Math.exp(-shape * age), shape);
    }

    public double speed(double time) {
        return clock.speed(age + time, clock.at(age + time, shape), shape);
    }

    boolean isStraight() {
        return clock == Clock.LINEAR || shape == (clock == Clock.POWER ? 1 : 0);
    }
}
