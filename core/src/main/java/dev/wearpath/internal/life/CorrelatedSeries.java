package dev.wearpath.internal.life;

/** An exact law of the first failure of correlated indicators, whose joint law at unequal times is simulated. */
record CorrelatedSeries(LifeLaw exact, SimulatedLife simulated) implements LifeLaw {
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
