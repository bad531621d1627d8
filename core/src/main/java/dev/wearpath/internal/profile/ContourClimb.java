package dev.wearpath.internal.profile;

import static dev.wearpath.internal.numeric.Vectors.dot;

import org.jspecify.annotations.Nullable;

/**
 * Maximizes a likelihood on one contour of a quantity. Each Newton step is brought back onto the contour before it is
 * judged, so the likelihood itself says whether it gained. Not thread-safe.
 */
final class ContourClimb {
    private static final int MAX_ITERATIONS = 80;
    private static final double CONVERGED = 1e-7;

    private final Surface surface;
    private final Axis axis;
    private final double position;
    private final boolean[] fixed;
    private final double[] gradient;

    /** What is left of the excess after the last return to the contour. */
    private double missed;

    /** With some coordinates kept as they are at the start. */
    ContourClimb(Surface surface, Axis axis, double position, boolean[] fixed) {
        this.surface = surface;
        this.axis = axis;
        this.position = position;
        this.fixed = fixed;
        gradient = new double[surface.size];
    }

    /** From a point off the contour; null if no peak is found. */
    @Nullable
    Crest from(double[] start) {
        double[][] curvature = surface.curvature(start);
        Bend bend = Bend.at(surface, axis, position, start, null);
        if (curvature == null || bend == null) {
            return null;
        }
        double[] level = new double[surface.size];
        ContourStep step = ContourStep.of(surface, level, curvature, bend, 0, held(start, level, bend, 0));
        if (step == null) {
            step = ContourStep.of(surface, level, curvature, bend, 0, fixed);
        }
        return step == null ? null : from(new Crest(start, Double.NaN, step.across, step.width));
    }

    /** From the crest of another contour; null if no peak is found. */
    @Nullable
    Crest from(Crest start) {
        double[] across = start.across;
        double[] point = onContour(start.point, across, start.width);
        Bend bend = null;
        double[][] curvature = null;
        double before = Double.POSITIVE_INFINITY;
        boolean stale = true;
        for (int iteration = 0; point != null && iteration < MAX_ITERATIONS; iteration++) {
            double value = surface.function.evaluate(point, gradient);
            curvature = stale ? surface.curvature(point) : curvature;
            bend = curvature == null ? null : Bend.at(surface, axis, position, point, stale ? null : bend);
            if (curvature == null || bend == null || !Double.isFinite(value)) {
                return null;
            }
            ContourStep step = step(point, curvature, bend, dot(gradient, across) / dot(bend.normal, across));
            if (step == null) {
                return null;
            }
            across = step.across;
            double height = value - step.multiplier * missed;
            Crest crest = new Crest(point, height + step.promised / 2, across, step.width);
            if (step.promised < CONVERGED) {
                return crest;
            }
            point = advance(point, height, step);
            if (point == null && stale && step.promised < 1e-4) {
                return crest; // rounding in the life hides what is left
            }
            if (point == null && !stale) {
                point = crest.point;
                before = 0;
            }
            stale = step.promised > 0.03 || step.promised > before / 5;
            before = step.promised;
        }
        return null;
    }

    /** The step at a point; it holds each coordinate that would go through its floor. */
    private @Nullable ContourStep step(double[] point, double[][] curvature, Bend bend, double guess) {
        double multiplier = Double.isFinite(guess) ? guess : 0;
        boolean[] held = held(point, gradient, bend, multiplier);
        ContourStep step = null;
        for (int pass = 0; pass < 2 + surface.size; pass++) {
            step = ContourStep.of(surface, gradient, curvature, bend, multiplier, held);
            if (step == null) {
                return null;
            }
            boolean again = pass == 0;
            if (pass == 0) {
                multiplier = step.multiplier;
                held = held(point, gradient, bend, multiplier);
            }
            for (int i = 0; pass > 0 && i < held.length; i++) {
                if (!held[i] && point[i] <= surface.floors[i] && step.along[i] < 0) {
                    held[i] = true;
                    again = true;
                }
            }
            if (!again) {
                break;
            }
        }
        return step;
    }

    private boolean[] held(double[] point, double[] slope, Bend bend, double multiplier) {
        boolean[] held = fixed.clone();
        for (int i = 0; i < held.length; i++) {
            held[i] |= point[i] <= surface.floors[i] && slope[i] - multiplier * bend.normal[i] <= 0;
        }
        return held;
    }

    private double @Nullable [] advance(double[] point, double height, ContourStep step) {
        double share = 1;
        for (int i = 0; i < point.length; i++) {
            if (point[i] + share * step.along[i] < surface.floors[i]) {
                share = (1 + 1e-9) * (surface.floors[i] - point[i]) / step.along[i];
            }
        }
        double kept = missed;
        double[] unused = new double[point.length];
        for (int attempt = 0; attempt < 14; attempt++, share /= attempt < 3 ? 2 : 4) {
            double[] moved = surface.moved(point, step.along, share);
            double[] across = step.across.clone();
            for (int i = 0; i < across.length; i++) {
                across[i] = moved[i] <= surface.floors[i] ? 0 : across[i];
            }
            double[] trial = onContour(moved, across, step.width);
            if (trial != null
                    && surface.function.evaluate(trial, unused) - step.multiplier * missed
                            >= height + 1e-2 * share * step.promised - 1e-9) {
                return trial;
            }
        }
        missed = kept;
        return null;
    }

    /** By secants along a direction, and halving once the contour is bracketed and they stray. */
    private double @Nullable [] onContour(double[] from, double[] across, double width) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double length = 0;
        double lastLength = 0;
        double last = Double.NaN;
        for (int i = 0; i < 30; i++) {
            double[] point = surface.moved(from, across, length);
            double excess = axis.excess(surface.chart.working(point), position);
            if (!Double.isFinite(excess)) {
                if (i == 0) {
                    return null;
                }
                length = (length + lastLength) / 2;
                continue;
            }
            if (Math.abs(excess) < 1e-4 * width) {
                missed = excess;
                return point;
            }
            low = excess < 0 ? length : low;
            high = excess > 0 ? length : high;
            double slope = i == 0 ? 1 : (excess - last) / (length - lastLength);
            boolean bracketed = Double.isFinite(high - low);
            if (!(slope > 0) && !bracketed) {
                return null;
            }
            lastLength = length;
            last = excess;
            length -= excess / Math.max(slope, bracketed ? 0 : 0.02);
            length = length > low && length < high ? length : (low + high) / 2;
        }
        return null;
    }
}
