package dev.wearpath.internal.profile;

import dev.wearpath.ComputationException;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The gradient and Hessian of an axis's excess, by differences in straight coordinates. */
final class Bend {
    private static final double STEP = 2e-4;

    final double[] normal;
    final double[][] hessian;

    private Bend(double[] normal, double[][] hessian) {
        this.normal = normal;
        this.hessian = hessian;
    }

    /**
     * Null where the excess is not defined.
     *
     * @param earlier one from nearby, whose mixed second derivatives will do
     */
    static @Nullable Bend at(Surface surface, Axis axis, double position, double[] point, @Nullable Bend earlier) {
        int size = surface.size;
        double[] working = surface.chart.working(point);
        double[] steps = surface.chart.lengths(axis.units(working, position), working);
        double[] centre = point.clone();
        for (int i = 0; i < size; i++) {
            steps[i] *= STEP;
            centre[i] = Math.max(point[i], surface.floors[i] + 1.001 * steps[i]);
        }
        ToDoubleFunction<double[]> near;
        try {
            near = axis.near(working, position);
        } catch (ComputationException undefined) {
            return null;
        }
        ToDoubleFunction<double[]> excess = straight -> near.applyAsDouble(surface.chart.working(straight));
        double middle = excess.applyAsDouble(centre);
        double[] above = new double[size];
        double[] normal = new double[size];
        double[][] hessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (steps[i] == 0) {
                continue;
            }
            double[] moved = centre.clone();
            moved[i] = centre[i] - steps[i];
            double below = excess.applyAsDouble(moved);
            moved[i] = centre[i] + steps[i];
            above[i] = excess.applyAsDouble(moved);
            normal[i] = (above[i] - below) / (2 * steps[i]);
            hessian[i][i] = (above[i] - 2 * middle + below) / (steps[i] * steps[i]);
            for (int j = 0; j < i; j++) {
                if (earlier != null) {
                    hessian[i][j] = earlier.hessian[i][j];
                } else if (normal[i] != 0 && normal[j] != 0) {
                    moved[j] = centre[j] + steps[j];
                    hessian[i][j] =
                            (excess.applyAsDouble(moved) - above[i] - above[j] + middle) / (steps[i] * steps[j]);
                    moved[j] = centre[j];
                }
                hessian[j][i] = hessian[i][j];
            }
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                normal[i] += hessian[i][j] * (point[j] - centre[j]);
            }
            sum += Math.abs(normal[i]);
        }
        return sum > 0 && Double.isFinite(sum) ? new Bend(normal, hessian) : null;
    }
}
