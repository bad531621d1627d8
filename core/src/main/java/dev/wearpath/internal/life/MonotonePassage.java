package dev.wearpath.internal.life;

import dev.wearpath.internal.process.Increment;

/** The passage of wear that only grows, so that F(t) = P(wear(t) ≥ distance). */
record MonotonePassage(Wear wear) implements LifeLaw {
    @Override
    public Tails tails(double time) {
        return tailsOnClock(wear.timeline().at(time));
    }

    private Tails tailsOnClock(double reading) {
        double mean = wear.drift() * reading;
        double variance = wear.noise() * reading;
        if (mean == 0 || variance == 0) {
            return mean < wear.distance() ? Tails.NONE_FAILED : Tails.ALL_FAILED;
        }
        if (mean > 1e100 * wear.distance() || Double.isInfinite(variance)) {
            return Tails.ALL_FAILED;
        }
        Tails ofWear = Increment.of(wear.process()).tails(wear.distance(), mean, variance);
        return new Tails(ofWear.logR(), ofWear.logF());
    }

    /** The gamma law has no closed derivative in its shape, so F is differenced on the timeline. */
    @Override
    public double logDensity(double time) {
        double reading = wear.timeline().at(time);
        if (!(reading > 0 && Double.isFinite(reading) && Double.isFinite(time))) {
            return Double.NEGATIVE_INFINITY;
        }
        double spread = Math.min(1, Math.sqrt(wear.noise() / (wear.drift() * wear.distance())));
        return Slopes.logDensity(this::tailsOnClock, reading, 3e-3 * spread)
                + Math.log(wear.timeline().speed(time));
    }

    @Override
    public double guess(double z) {
        return wear.straight().guess(z);
    }
}
