package dev.wearpath.internal.profile;

import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.fit.Straightening;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Curvature;
import dev.wearpath.internal.numeric.Smooth;
import org.jspecify.annotations.Nullable;

/** A log-likelihood and its peak, in the straight coordinates that all searches here use. Not thread-safe. */
final class Surface {
    final Straightening chart;
    final Smooth function;
    final int size;
    final double[] floors;
    final double[] units;
    final double[] peak;
    final double height;

    private final Curvature differences;
    private double @Nullable [][] atPeak;

    Surface(Likelihood likelihood, Optimum optimum) {
        chart = new Straightening(likelihood);
        floors = Layout.of(likelihood.model()).floors();
        size = floors.length;
        function = chart.of(likelihood, size);
        units = chart.lengths(optimum.units(), optimum.point());
        peak = chart.straight(optimum.point());
        height = optimum.logLikelihood();
        differences = new Curvature(function, floors, units);
    }

    /** The negative Hessian; null where it is not defined. */
    double @Nullable [][] curvature(double[] point) {
        double[] gradient = new double[size];
        double[][] matrix = new double[size][size];
        return Double.isFinite(function.evaluate(point, gradient)) && differences.at(point, gradient, false, matrix)
                ? matrix
                : null;
    }

    double @Nullable [][] curvatureAtPeak() {
        if (atPeak == null) {
            atPeak = curvature(peak);
        }
        return atPeak;
    }

    /** A point moved along a direction, and kept off the far side of the floors. */
    double[] moved(double[] point, double[] direction, double length) {
        double[] moved = new double[size];
        for (int i = 0; i < size; i++) {
            moved[i] = Math.max(floors[i], point[i] + length * direction[i]);
        }
        return moved;
    }
}
