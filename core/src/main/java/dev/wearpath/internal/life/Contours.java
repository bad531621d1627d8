package dev.wearpath.internal.life;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.UnitEffect;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The sets of parameters, in working coordinates, that give a target at use one value. A value's position is its log,
 * or about the probit of a probability. Immutable.
 */
public final class Contours {
    private final DegradationModel model;
    private final Target target;
    private final Acceleration use;
    private final boolean byShare;

    public Contours(DegradationModel model, Target target) {
        this.model = model;
        this.target = target;
        use = Acceleration.atUse(model);
        // Bp = t just where F(t) = p, which needs no root; but with a sigma of 0, F is a step.
        byShare = target.kind() == Target.Kind.QUANTILE
                && model.indicators().stream().noneMatch(Indicator::measurementError);
    }

    /** Whether a target's life takes milliseconds, so that thousands of evaluations would take too long. */
    public static boolean areCostly(DegradationModel model, Target target) {
        Layout layout = Layout.of(model);
        if (target.indicator().isPresent()) {
            return layout.indicator(model.indexOf(target.indicator().get())).curvedBoundary();
        }
        for (int j = 0; j < layout.indicators(); j++) {
            if (layout.indicator(j).curvedBoundary()) {
                return true;
            }
        }
        boolean many = layout.indicators() > 2 || target.kind() == Target.Kind.MEAN;
        return model.dependence() == Dependence.CORRELATED
                ? many || model.unitEffect() != UnitEffect.NONE
                : many && layout.hasCorrelations();
    }

    public boolean isProbability() {
        return LifeLaws.scale(target) == Scale.LOGIT;
    }

    /** Of a value on the target's Wald scale. */
    public double positionOfScaled(double scaled) {
        return isProbability() ? Quantiles.straightened(scaled) : scaled;
    }

    public double position(double value) {
        return positionOfScaled(LifeLaws.scale(target).of(value));
    }

    public double value(double position) {
        return LifeLaws.scale(target).natural(isProbability() ? Quantiles.unstraightened(position) : position);
    }

    /** Rises with the target, and is 0 where that has the position; NaN where life cannot be computed. */
    public double excess(double[] working, double position) {
        return of(working, law -> {
            if (byShare) {
                return Quantiles.straightened(Scale.LOGIT.of(target.argument()))
                        - Quantiles.straightened(law.tails(Math.exp(position)).logitF());
            }
            return target.kind() == Target.Kind.MEAN
                    ? Math.log(MeanLife.continued(law).value()) - position
                    : positionOfScaled(LifeLaws.scaled(law, target)) - position;
        });
    }

    /** A cheaper function that changes as the excess does near a point. */
    public ToDoubleFunction<double[]> near(double[] working, double position) {
        if (target.kind() != Target.Kind.MEAN) {
            return point -> excess(point, position);
        }
        Sensitivity.Proxy proxy = MeanLife.continued(law(values(working))).proxy();
        return point -> of(point, proxy::of);
    }

    /** For each coordinate, a change that alters life by about its own size; 0 if none does. */
    public double[] units(double[] working, double position) {
        boolean timed = target.kind() == Target.Kind.QUANTILE || target.kind() == Target.Kind.MEAN;
        double[] own = Arrays.copyOf(working, Layout.of(model).size());
        return Arrays.copyOf(
                Sensitivity.units(Layout.of(model), own, use, timed ? Math.exp(position) : target.argument()),
                working.length);
    }

    /** If a move of the position shortens life, the same target for each indicator alone: any one can do that. */
    public List<Contours> shortenedBy(double move) {
        boolean shorter = target.kind() == Target.Kind.UNRELIABILITY ? move > 0 : move < 0;
        if (!shorter
                || target.kind() == Target.Kind.DENSITY
                || target.indicator().isPresent()
                || model.indicators().size() == 1) {
            return List.of();
        }
        return model.indicators().stream()
                .map(each -> new Contours(model, target.of(each.name())))
                .toList();
    }

    private double of(double[] working, ToDoubleFunction<LifeLaw> figure) {
        try {
            double[] values = values(working);
            Layout.of(model).check(values);
            return figure.applyAsDouble(law(values));
        } catch (ComputationException | InvalidInputException outside) {
            return Double.NaN;
        }
    }

    /** A point may be one of a model with further parameters at its end, which are then left out. */
    private double[] values(double[] working) {
        return Layout.of(model).natural(Arrays.copyOf(working, Layout.of(model).size()));
    }

    private LifeLaw law(double[] values) {
        return LifeLaws.select(model, LifeLaws.of(model, values, use), target);
    }
}
