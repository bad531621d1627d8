package dev.wearpath.planning.internal.equivalence;

import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.planning.internal.criterion.Objective;
import dev.wearpath.planning.internal.region.DesignPoint;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best shares of the units among a few levels, by Newton's method with a log barrier (Boyd and Vandenberghe 2004,
 * chapter 11). No share ever reaches 0, so the
 * information stays regular even where the optimum's is singular, as with all units at use.
 */
final class BarrierMethod {
    private static final int MAX_STEPS = 30;
    /** The relative change in a share over which the gradient is differenced. */
    private static final double NUDGE = 1e-4;

    private final Objective objective;
    private final double[] inHand;
    private final int units;
    private final List<DesignPoint> levels;

    BarrierMethod(Objective objective, double[] inHand, int units, List<DesignPoint> levels) {
        this.objective = objective;
        this.inHand = inHand;
        this.units = units;
        this.levels = levels;
    }

    double[] information(double[] shares) {
        double[] sum = inHand.clone();
        for (int i = 0; i < shares.length; i++) {
            Objective.add(sum, units * shares[i], levels.get(i).information);
        }
        return sum;
    }

    /** The shares that minimize loss − weight · Σ ln share: within weight × levels of the best loss. */
    double[] centre(double[] start, double weight) {
        double[] shares = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] next = improve(shares, weight);
            if (next == null) {
                break;
            }
            shares = next;
        }
        return shares;
    }

    /** One damped step, in changes relative to each share; null when there is nothing left to gain. */
    private double @Nullable [] improve(double[] shares, double weight) {
        int size = shares.length;
        double[] information = information(shares);
        double[] gains = gains(information, shares);
        Cholesky curvature = gains == null ? null : curvature(information, shares, gains, weight);
        if (gains == null || curvature == null) {
            return null;
        }
        // A multiple of the shares does not change the step, and taking it out first keeps the digits.
        double total = Arrays.stream(gains).sum() + size * weight;
        double[] pull = new double[size];
        Arrays.setAll(pull, i -> gains[i] + weight - total * shares[i]);
        double[] change = new double[size];
        double[] across = new double[size];
        curvature.solve(pull, change);
        curvature.solve(shares, across);
        Objective.add(change, -Vectors.dot(shares, change) / Vectors.dot(shares, across), across);
        double decrement = Vectors.dot(pull, change);
        if (!(decrement > 1e-6 * weight)) {
            return null;
        }
        double length = 0.9 / Math.max(0.9, -Arrays.stream(change).min().orElseThrow());
        double before = value(shares, weight);
        for (; length > 1e-6; length /= 2) {
            double[] next = new double[size];
            for (int i = 0; i < size; i++) {
                next[i] = shares[i] * (1 + length * change[i]);
            }
            // So near the centre a full step is safe, and its gain may be below the loss's rounding.
            double allowed = decrement < 0.01 * weight ? weight : -0.1 * length * decrement;
            if (value(next, weight) <= before + allowed) {
                return next;
            }
        }
        return null;
    }

    private double value(double[] shares, double weight) {
        return objective.loss(information(shares))
                - weight * Arrays.stream(shares).map(Math::log).sum();
    }

    /** How fast the loss falls with the log of each share. */
    private double @Nullable [] gains(double[] information, double[] shares) {
        double[] gradient = objective.gradient(information);
        if (gradient == null) {
            return null;
        }
        double scale = units / Vectors.dot(gradient, information);
        double[] gains = new double[shares.length];
        Arrays.setAll(gains, i -> scale * shares[i] * Vectors.dot(gradient, levels.get(i).information));
        return gains;
    }

    private @Nullable Cholesky curvature(double[] information, double[] shares, double[] gains, double weight) {
        int size = shares.length;
        double[][] matrix = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] above = gainsNudged(information, shares, j, NUDGE);
            double[] below = gainsNudged(information, shares, j, -NUDGE);
            if (above == null || below == null) {
                return null;
            }
            for (int i = 0; i < size; i++) {
                matrix[i][j] = (below[i] - above[i]) / (2 * NUDGE);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                // The row of the smaller share has the smaller rounding error.
                matrix[i][j] = gains[i] < gains[j] ? matrix[i][j] : matrix[j][i];
            }
        }
        Cholesky cholesky = new Cholesky(size);
        for (double ridge = weight; ridge < 1e3; ridge *= 4) {
            for (int i = 0; i < size; i++) {
                matrix[i][i] += ridge;
            }
            if (cholesky.factor(matrix)) {
                return cholesky;
            }
        }
        return null;
    }

    private double @Nullable [] gainsNudged(double[] information, double[] shares, int level, double nudge) {
        double[] nudged = information.clone();
        Objective.add(nudged, nudge * units * shares[level], levels.get(level).information);
        return gains(nudged, shares);
    }
}
