package dev.wearpath.internal.profile;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.numeric.Roots;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One side of a likelihood-ratio interval: where the root, corrected or not, reaches a critical value. */
final class ConfidenceLimit {
    private static final int MAX_FAILURES = 6;

    /**
     * The search runs over the log of the distance from the estimate, down to e⁻⁴⁰ of the way to the quantity's end.
     */
    private static final double HALF_RANGE = 20;

    private final Profile profile;
    private final @Nullable SkovgaardCorrection correction;
    private final double critical;
    private final int side;

    private double correctedAt = Double.NaN;
    private double lastCorrection;
    private @Nullable ConstrainedMaximum lastMaximum;
    private double lastGap;
    private int failures;

    /** For the side −1 or 1 of the estimate. */
    ConfidenceLimit(Profile profile, @Nullable SkovgaardCorrection correction, double critical, int side) {
        this.profile = profile;
        this.correction = correction;
        this.critical = critical;
        this.side = side;
    }

    /** Its position; infinite if the data don't rule out the quantity's end. */
    double find() {
        double origin = profile.profiled.origin();
        double reach = Math.abs(profile.profiled.end(side) - origin);
        if (reach == 0) {
            return side * Double.POSITIVE_INFINITY;
        }
        double guess = Math.log(Math.min(critical * profile.profiled.spread() / reach, 0.5)) + HALF_RANGE;
        // The root is about proportional to the distance, so its log is about straight.
        guess -= Math.max(-1, Math.min(1, gap(origin + side * reach * Math.exp(guess - HALF_RANGE))));
        double found = Roots.ofRising(
                x -> gap(origin + side * reach * Math.exp(x - HALF_RANGE)), guess, 0.03, HALF_RANGE, 1e-5);
        if (found == Double.POSITIVE_INFINITY) {
            return side * found;
        }
        if (!Double.isFinite(found) || (failures > 0 && !(Math.abs(lastGap) < 0.05))) {
            throw lost();
        }
        return origin + side * reach * Math.exp(found - HALF_RANGE);
    }

    /** Whether a position on this side lies past the limit. */
    boolean excludes(double position) {
        double end = profile.profiled.end(side);
        double tested = side * position > side * end ? end : position;
        if (tested == profile.profiled.origin()) {
            return false;
        }
        double gap = gap(tested);
        if (failures == 0) {
            return gap > 0;
        }
        Map.Entry<Double, ConstrainedMaximum> inner = profile.before(tested);
        return (inner != null && gap(inner.getKey()) > 0) || side * position > side * find();
    }

    /** The last constrained maximum that the search visited. */
    ConstrainedMaximum maximum() {
        if (lastMaximum == null) {
            throw lost();
        }
        return lastMaximum;
    }

    /** Whether the correction had to be left out at the last constrained maximum. */
    boolean uncorrected() {
        return Double.isNaN(lastCorrection);
    }

    private double gap(double position) {
        ConstrainedMaximum maximum = profile.at(position);
        if (maximum == null) {
            if (++failures > MAX_FAILURES) {
                throw lost();
            }
            lastGap = Double.POSITIVE_INFINITY;
            return lastGap;
        }
        lastMaximum = maximum;
        double root = profile.root(maximum);
        double distance = Math.abs(position - profile.profiled.origin());
        if (correction != null && Math.abs(root - critical) < SkovgaardCorrection.MOST) {
            // It changes slowly, and costs far more than the root.
            if (!(Math.abs(position - correctedAt) < 2e-3 * distance)) {
                lastCorrection = correction.at(profile, position, maximum);
                correctedAt = position;
            }
            root += uncorrected() ? 0 : lastCorrection;
        }
        lastGap = Math.log(Math.max(root, 1e-6) / critical);
        return lastGap;
    }

    private static ComputationException lost() {
        return new ComputationException("no profile", "The likelihood could not be followed that far.");
    }
}
