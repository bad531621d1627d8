package dev.wearpath.internal.profile;

import dev.wearpath.internal.targets.TargetConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A life target, along the positions that its {@link TargetConstraint} defines. */
record ProfiledTarget(TargetConstraint constraint, double origin, double spread) implements ProfiledQuantity {
    @Override
    public double end(int side) {
        if (constraint.isProbability()) {
            double end = position(side < 0 ? 1e-300 : Math.nextDown(1.0));
            return side * Math.max(side * end, side * origin);
        }
        return origin + side * 30;
    }

    @Override
    public double beyond(int side) {
        return constraint.isProbability() ? (side < 0 ? 0 : 1) : side * Double.POSITIVE_INFINITY;
    }

    @Override
    public double position(double value) {
        return constraint.position(value);
    }

    @Override
    public double value(double position) {
        return constraint.value(position);
    }

    @Override
    public double constraint(double[] working, double position) {
        return constraint.constraint(working, position);
    }

    @Override
    public ToDoubleFunction<double[]> near(double[] working, double position) {
        return constraint.near(working, position);
    }

    @Override
    public double[] units(double[] working, double position) {
        return constraint.units(working, position);
    }

    @Override
    public List<ProfiledQuantity> competitors(double position) {
        List<ProfiledQuantity> competitors = new ArrayList<>();
        for (TargetConstraint margin : constraint.shortenedBy(position - origin)) {
            competitors.add(new ProfiledTarget(margin, origin, spread));
        }
        return competitors;
    }
}
