package dev.wearpath.internal.profile;

import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;

/** A parameter, along its working coordinate. */
record ParameterAxis(Layout layout, Optimum optimum, int slot) implements Axis {
    private Domain domain() {
        return layout.domain(slot);
    }

    @Override
    public double origin() {
        return optimum.point()[slot];
    }

    @Override
    public double spread() {
        return optimum.onBoundary(slot) ? optimum.units()[slot] : Math.sqrt(optimum.covariance()[slot][slot]);
    }

    @Override
    public double end(int side) {
        double unit = optimum.units()[slot];
        if (Double.isFinite(domain().floor())) {
            // Just off the floor, so that it does not count as held there.
            return side < 0 ? Math.min(origin(), domain().floor() + 1e-9 * spread()) : origin() + 1e6 * unit;
        }
        return switch (domain()) {
            case CORRELATION -> side * 10.0;
            case EXPONENT -> side < 0 ? 1e-3 * origin() : 50 * origin();
            default -> origin() + side * 30 * Math.max(unit, spread());
        };
    }

    @Override
    public double beyond(int side) {
        if (domain() == Domain.FREEDOM) {
            return -side * Double.POSITIVE_INFINITY;
        }
        return side < 0 && Double.isFinite(domain().floor())
                ? value(domain().floor())
                : side * Double.POSITIVE_INFINITY;
    }

    @Override
    public double position(double value) {
        return domain().working(value);
    }

    @Override
    public double value(double position) {
        return domain().natural(position);
    }

    @Override
    public double excess(double[] working, double position) {
        return working[slot] - position;
    }

    @Override
    public double[] units(double[] working, double position) {
        double[] units = new double[working.length];
        for (int j = 0; j < layout.indicators(); j++) {
            int shape = layout.indicator(j).shape();
            // The search may tie the rate and sigma to the shape.
            if (shape >= 0 && slot >= layout.indicator(j).rate() && slot < shape) {
                units[shape] = optimum.units()[shape];
            }
        }
        units[slot] = optimum.units()[slot];
        return units;
    }
}
