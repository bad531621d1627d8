package dev.wearpath.internal.profile;

import dev.wearpath.internal.fit.Optimum;

/** A target along its tangent plane at the estimate, in standard errors, where life is too costly to search on. */
final class LinearizedTarget implements ProfiledQuantity {
    private final Optimum optimum;
    private final double[] gradient;

    LinearizedTarget(Optimum optimum, double[] gradient) {
        this.optimum = optimum;
        this.gradient = gradient;
    }

    @Override
    public double origin() {
        return 0;
    }

    @Override
    public double spread() {
        return Math.sqrt(optimum.variance(gradient));
    }

    @Override
    public double end(int side) {
        return side * 30 * spread();
    }

    @Override
    public double beyond(int side) {
        return side * Double.POSITIVE_INFINITY;
    }

    @Override
    public double position(double value) {
        return value;
    }

    @Override
    public double value(double position) {
        return position;
    }

    @Override
    public double constraint(double[] working, double position) {
        double sum = -position;
        for (int i = 0; i < working.length; i++) {
            sum += gradient[i] * (working[i] - optimum.point()[i]);
        }
        return sum;
    }

    @Override
    public double[] units(double[] working, double position) {
        return optimum.units();
    }
}
