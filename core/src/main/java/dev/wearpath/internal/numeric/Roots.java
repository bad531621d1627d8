package dev.wearpath.internal.numeric;

import dev.wearpath.ComputationException;
import java.util.function.DoubleUnaryOperator;

/** Roots of rising functions that may be infinite away from the root, which Commons Math's solvers do not take. */
public final class Roots {
    private Roots() {}

    /**
     * The root of a rising function, by secants that are kept within a bracket.
     *
     * @param step a first step from the guess
     * @param limit how far from 0 to look
     * @return −∞ or ∞ if the root lies beyond the limit
     */
    public static double ofRising(DoubleUnaryOperator f, double guess, double step, double limit, double tolerance) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double x = Math.max(-limit, Math.min(limit, guess));
        double lastX = Double.NaN;
        double lastY = Double.NaN;
        double reach = step;
        double stride = Double.POSITIVE_INFINITY;
        double strideBefore = stride;
        for (int i = 0; i < 400; i++) {
            double y = f.applyAsDouble(x);
            if (y == 0) {
                return x;
            } else if (y < 0) {
                low = x;
            } else if (y > 0) {
                high = x;
            } else {
                break;
            }
            if (low >= limit || high <= -limit) {
                return y < 0 ? high : low;
            }
            double next = Double.isFinite(y - lastY) ? x - y * (x - lastX) / (y - lastY) : Double.NaN;
            boolean inside = next >= low && next <= high;
            if (inside && Math.abs(next - x) <= tolerance && Math.abs(x - lastX) <= Math.sqrt(tolerance)) {
                return next;
            }
            if (Double.isInfinite(high - low)) {
                double move = inside && next != x ? Math.min(reach, Math.abs(next - x) * (i < 8 ? 1 : i)) : reach;
                next = Math.max(-limit, Math.min(limit, x - Math.copySign(move, y)));
                reach *= 4;
            } else if (high - low <= tolerance) {
                return (low + high) / 2;
            } else if (!(next > low && next < high && Math.abs(next - x) < strideBefore / 2)) {
                next = (low + high) / 2;
            }
            strideBefore = stride;
            stride = Double.isInfinite(high - low) ? stride : Math.abs(next - x);
            lastX = x;
            lastY = y;
            x = next;
        }
        throw new ComputationException(
                "no convergence", "An equation could not be solved. Check the parameters' sizes and units.");
    }
}
