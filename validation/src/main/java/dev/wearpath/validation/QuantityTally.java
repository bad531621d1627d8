package dev.wearpath.validation;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Placement;
import dev.wearpath.internal.Words;
import dev.wearpath.simulation.internal.Moments;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One quantity's estimates under one method, and the measures of Morris, White and Crowther (2019) on them. */
final class QuantityTally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final double truth;

    /** Sums are kept in this power of two near the truth, lest the fourth powers of a tiny F(t) vanish. */
    private final double scale;

    private final Moments errors = new Moments();
    private final Moments squaredErrors = new Moments();
    private final Moments variances = new Moments();
    private long fits;
    private long intervals;
    private long covered;

    QuantityTally(String name, double truth) {
        this.name = name;
        this.truth = truth;
        scale = truth == 0 || Double.isInfinite(truth) ? 1 : Math.scalb(1.0, Math.getExponent(truth));
    }

    void add(Estimate estimate) {
        add(Placement.of(estimate, truth));
    }

    void add(Placement placement) {
        Estimate estimate = placement.estimate();
        fits++;
        if (Double.isFinite(estimate.value())) {
            double error = (estimate.value() - (Double.isFinite(truth) ? truth : 0)) / scale;
            errors.add(error);
            squaredErrors.add(error * error);
            Double se = estimate.se();
            if (se != null && Double.isFinite(se)) {
                variances.add((se / scale) * (se / scale));
            }
        }
        if (placement.side() != null) {
            intervals++;
            covered += placement.side() == Placement.Side.WITHIN ? 1 : 0;
        }
    }

    void merge(QuantityTally other) {
        errors.merge(other.errors);
        squaredErrors.merge(other.squaredErrors);
        variances.merge(other.variances);
        fits += other.fits;
        intervals += other.intervals;
        covered += other.covered;
    }

    String name() {
        return name;
    }

    double truth() {
        return truth;
    }

    @Nullable
    Measure bias() {
        return Double.isFinite(truth) ? rescaled(errors.mean(), errors.standardError(), errors.count()) : null;
    }

    @Nullable
    Measure empiricalSe() {
        return rescaled(errors.sd(), errors.sd() / Math.sqrt(2.0 * (errors.count() - 1)), errors.count());
    }

    @Nullable
    Measure modelSe() {
        return rootMean(variances);
    }

    @Nullable
    Measure rmse() {
        return Double.isFinite(truth) ? rootMean(squaredErrors) : null;
    }

    @Nullable
    Measure coverage() {
        if (intervals == 0) {
            return null;
        }
        double share = (double) covered / intervals;
        return new Measure(share, intervals < 2 ? null : Math.sqrt(share * (1 - share) / intervals), intervals);
    }

    /** Sentences on each measure that is missing, or that rests on fewer replicates than were fitted. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (Double.isInfinite(truth)) {
            notes.add("The true " + name + " is infinite, so it has no bias or RMSE.");
        }
        if (errors.count() < fits) {
            notes.add("The estimate of " + name + " is infinite in " + leftOut(errors.count())
                    + ", which its bias, standard errors and RMSE leave out.");
        }
        boolean saidWithIntervals = variances.count() == intervals;
        if (variances.count() < errors.count() && !saidWithIntervals) {
            notes.add(name + " has no standard error in " + leftOut(variances.count())
                    + ", which its model SE leaves out.");
        }
        if (intervals < fits) {
            notes.add(noteOnIntervals(saidWithIntervals));
        }
        if (overflowed(squaredErrors) || overflowed(variances)) {
            notes.add("The estimates of " + name + " spread too widely for some of its measures to be computed.");
        }
        return notes;
    }

    private String noteOnIntervals(boolean norStandardErrors) {
        if (intervals == 0) {
            return name + " has no " + (norStandardErrors ? "standard error or " : "") + "interval in any fit.";
        }
        return name + " has no " + (norStandardErrors ? "standard error or " : "") + "interval in " + leftOut(intervals)
                + ", as happens on a boundary. Its " + (norStandardErrors ? "model SE and coverage are" : "coverage is")
                + " of the other " + intervals + "; with those fits as misses, coverage is "
                + Words.number(100.0 * covered / fits, 3) + "%.";
    }

    private String leftOut(long counted) {
        return (fits - counted) + " of " + fits + " fits";
    }

    private static boolean overflowed(Moments squares) {
        return squares.count() > 0 && !Double.isFinite(squares.count() == 1 ? squares.mean() : squares.sd());
    }

    /** The root of a mean square, with its standard error by the delta method. */
    private @Nullable Measure rootMean(Moments squares) {
        double root = Math.sqrt(squares.mean());
        double error = squares.standardError();
        return rescaled(root, error == 0 ? 0 : error / (2 * root), squares.count());
    }

    private @Nullable Measure rescaled(double value, double mcse, long count) {
        if (!Double.isFinite(value * scale)) {
            return null;
        }
        return new Measure(value * scale, Double.isFinite(mcse * scale) ? mcse * scale : null, count);
    }
}
