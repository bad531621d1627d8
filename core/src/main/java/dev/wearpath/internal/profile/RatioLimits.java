package dev.wearpath.internal.profile;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.Placement.Side;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.life.Contours;
import dev.wearpath.internal.life.Sensitivity;
import dev.wearpath.internal.likelihood.Cohorts;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.sampling.Resampler;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The likelihood-ratio intervals of one fit. Not thread-safe. */
public final class RatioLimits {
    /** The changes, over all simulated data sets, past which fewer sets are used; larger data need less correction. */
    private static final double WORK = 2e5;

    private final DegradationModel model;
    private final Optimum optimum;
    private final Surface surface;
    private final @Nullable Correction correction;
    private final double critical;
    private final List<String> notes = new ArrayList<>();

    /** With no correction if there are no resamples. */
    public RatioLimits(
            DegradationModel model, DegradationData data, Optimum optimum, double level, int resamples, long seed) {
        if (model.parameters().size() > Limits.PROFILED_PARAMETERS) {
            throw new InvalidInputException(
                    "",
                    "Profile and calibrated intervals are limited to " + Limits.PROFILED_PARAMETERS
                            + " parameters, and the model has "
                            + model.parameters().size() + ".",
                    "Use wald or bootstrap intervals.");
        }
        this.model = model;
        this.optimum = optimum;
        surface = new Surface(new Likelihood(model, new Cohorts(model, data).list()), optimum);
        critical = -Normal.quantile((1 - level) / 2);
        if (resamples == 0) {
            correction = null;
        } else {
            LongFunction<DegradationData> resampler = new Resampler(parameters(optimum.point()), data);
            boolean rounded = model.indicators().stream()
                    .anyMatch(each -> each.resolution().isPresent());
            double cost = (double) optimum.increments()
                    * (rounded ? 100 : model.dependence().isCopula() ? 10 : 1);
            int count = (int) Math.max(5 * surface.size + 10, Math.min(resamples, WORK / cost));
            correction = new Correction(surface, model, n -> resampler.apply(seed * 1_000_003 + n), count);
        }
    }

    /** Sentences on the limits found so far. */
    public List<String> notes() {
        return notes;
    }

    /** Null for a target that is infinite or certain at the estimate. */
    public @Nullable Interval interval(Quantity quantity, Sensitivity local) {
        Axis axis = axis(quantity, local);
        if (axis == null) {
            return null;
        }
        Profile profile = new Profile(surface, axis);
        double low = limit(quantity, profile, -1);
        double high = limit(quantity, profile, 1);
        if (axis instanceof TangentAxis && quantity instanceof Target target) {
            // A tangent can't see another indicator take over, but the contours of independent indicators can.
            DegradationModel apart =
                    model.toBuilder().dependence(Dependence.INDEPENDENT).build();
            Axis other = Contours.areCostly(apart, target)
                    ? null
                    : contour(
                            apart,
                            target,
                            Sensitivity.of(
                                    apart,
                                    target,
                                    Arrays.copyOf(
                                            optimum.point(), Layout.of(apart).size())));
            if (other != null) {
                Profile second = new Profile(surface, other);
                low = Math.min(low, limit(quantity, second, -1));
                high = Math.max(high, limit(quantity, second, 1));
            }
            notes.add("Life is costly under this model, so the limits of " + quantity.name() + " are its values at the"
                    + " likelihood's limits for a simpler stand-in. They may be a little narrow.");
        }
        return new Interval(Math.min(low, high), Math.max(low, high));
    }

    /** Whether {@link #side} is cheaper than the limits. */
    public boolean canTest(Quantity quantity) {
        return !(quantity instanceof Target target && Contours.areCostly(model, target));
    }

    /** Where a value lies against the interval, from one test at that value. */
    public @Nullable Side side(Quantity quantity, Sensitivity local, double value) {
        Axis axis = axis(quantity, local);
        if (axis == null) {
            return null;
        }
        double position = axis.position(value);
        int side = position < axis.origin() ? -1 : 1;
        if (!new Limit(new Profile(surface, axis), correction, critical, side).excludes(position)) {
            return Side.WITHIN;
        }
        return value < local.value() ? Side.BELOW : Side.ABOVE;
    }

    private @Nullable Axis axis(Quantity quantity, Sensitivity local) {
        if (!(quantity instanceof Target target)) {
            return new ParameterAxis(Layout.of(model), optimum, Layout.of(model).indexOf(quantity.name()));
        }
        Axis exact = contour(model, target, local);
        return exact != null && Contours.areCostly(model, target) ? new TangentAxis(optimum, local.gradient()) : exact;
    }

    private @Nullable Axis contour(DegradationModel form, Target target, Sensitivity local) {
        double se = Math.sqrt(optimum.variance(local.gradient()));
        if (!local.isRegular() || !(se > 0 && Double.isFinite(se))) {
            return null;
        }
        Contours contours = new Contours(form, target);
        double origin = contours.positionOfScaled(local.scaled());
        double step = 1e-3 * se;
        return new TargetAxis(contours, origin, (contours.positionOfScaled(local.scaled() + step) - origin) / 1e-3);
    }

    private double limit(Quantity quantity, Profile profile, int side) {
        Limit limit = new Limit(profile, correction, critical, side);
        double beyond = profile.axis.beyond(side);
        boolean lower = beyond < profile.axis.beyond(-side);
        String which = (lower ? "lower" : "upper") + " limit of " + quantity.name();
        try {
            double position = limit.find();
            if (Double.isInfinite(position)) {
                if (Double.isInfinite(beyond)) {
                    notes.add("The data give no " + which + ": they can't rule out any "
                            + (lower ? "smaller" : "larger") + " value.");
                }
                return beyond;
            }
            if (limit.uncorrected()
                    && !(profile.axis instanceof ParameterAxis axis && optimum.onBoundary(axis.slot()))) {
                notes.add("The " + which
                        + " is the plain profile limit: the small-sample correction does not hold there.");
            }
            double value = quantity instanceof Target target && !canTest(target)
                    ? Life.atUse(parameters(surface.chart.working(limit.crest().point)))
                            .value(target)
                    : profile.axis.value(position);
            if (Double.isInfinite(value)) {
                notes.add("The data give no " + which + ": it is infinite at parameters that they can't rule out.");
            }
            return value;
        } catch (ComputationException e) {
            notes.add("The " + which + " was not found. " + e.getMessage());
            return lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
    }

    private Parameters parameters(double[] working) {
        return Parameters.of(model, Layout.of(model).natural(working));
    }
}
