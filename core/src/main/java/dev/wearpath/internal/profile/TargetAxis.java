package dev.wearpath.internal.profile;

import dev.wearpath.internal.life.Contours;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A life target, along the positions that its {@link Contours} define. */
record TargetAxis(Contours contours, double origin, double spread) implements Axis {
    @Override
    public double end(int side) {
        if (contours.isProbability()) {
            double end = position(side < 0 ? 1e-300 : Math.nextDown(1.0));
            return side * Math.max(side * end, side * origin);
        }
        return origin + side * 30;
    }

    @Override
    public double beyond(int side) {
        return contours.isProbability() ? (side < 0 ? 0 : 1) : side * Double.POSITIVE_INFINITY;
    }

    @Override
    public double position(double value) {
        return contours.position(value);
    }

    @Override
    public double value(double position) {
        return contours.value(position);
    }

    @Override
    public double excess(double[] working, double position) {
        return contours.excess(working, position);
    }

    @Override
    public ToDoubleFunction<double[]> near(double[] working, double position) {
        return contours.near(working, position);
    }

    @Override
    public double[] units(double[] working, double position) {
        return contours.units(working, position);
    }

    @Override
    public List<Axis> rivals(double position) {
        List<Axis> rivals = new ArrayList<>();
        for (Contours margin : contours.shortenedBy(position - origin)) {
            rivals.add(new TargetAxis(margin, origin, spread));
        }
        return rivals;
    }
}
