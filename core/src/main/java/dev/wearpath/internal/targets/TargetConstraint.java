package dev.wearpath.internal.targets;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeTarget;
import dev.wearpath.internal.life.MeanLife;
import dev.wearpath.internal.life.Quantiles;
import dev.wearpath.internal.parts.Acceleration;
import dev.wearpath.internal.parts.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The constraint g(θ) = 0 that a target at use has a given value, in working coordinates. A value's position is its
 * log, or about the probit of a probability. Immutable.
 */
public final class TargetConstraint {
    private final CompiledModel model;
    private final LifeTarget target;
    private final Acceleration use;
    private final boolean byShare;

    public TargetConstraint(CompiledModel model, LifeTarget target) {
        this.model = model;
        this.target = target;
        use = Acceleration.atUse(model.parts());
        // Bp = t just where F(t) = p, which needs no root; but with a sigma of 0, F is a step.
        byShare = target.kind() == LifeTarget.Kind.QUANTILE
                && model.parts().indicators().stream()
                        .noneMatch(each -> each.gauge().hasError());
    }

    public boolean isProbability() {
        return target.scale() == Scale.LOGIT;
    }

    /** Of a value on the target's Wald scale. */
    public double positionOfScaled(double scaled) {
        return isProbability() ? Quantiles.roughProbit(scaled) : scaled;
    }

    public double position(double value) {
        return positionOfScaled(target.scale().of(value));
    }

    public double value(double position) {
        return target.scale().natural(isProbability() ? Quantiles.logitOfRoughProbit(position) : position);
    }

    /** Rises with the target, and is 0 where that has the position; NaN where life cannot be computed. */
    public double constraint(double[] working, double position) {
        return of(working, law -> {
            if (byShare) {
                return Quantiles.roughProbit(Scale.LOGIT.of(target.argument()))
                        - Quantiles.roughProbit(law.tails(Math.exp(position)).logitF());
            }
            return target.kind() == LifeTarget.Kind.MEAN
                    ? Math.log(MeanLife.continued(law).value()) - position
                    : positionOfScaled(target.scaled(law)) - position;
        });
    }

    /** A cheaper function that changes as the constraint does near a point. */
    public ToDoubleFunction<double[]> near(double[] working, double position) {
        if (target.kind() != LifeTarget.Kind.MEAN) {
            return point -> constraint(point, position);
        }
        ToDoubleFunction<LifeLaw> proxy =
                MeanLife.continued(law(values(working))).proxy();
        return point -> of(point, proxy);
    }

    /** For each coordinate, a change that alters life by about its own size; 0 if none does. */
    public double[] units(double[] working, double position) {

        double[] own = Arrays.copyOf(working, model.parts().size());
        return Arrays.copyOf(
                Sensitivity.units(model.parts(), own, use, target.isTime() ? Math.exp(position) : target.argument()),
                working.length);
    }

    /** If a move of the position shortens life, the same target for each indicator alone: any one can do that. */
    public List<TargetConstraint> shortenedBy(double move) {
        boolean shorter = target.kind() == LifeTarget.Kind.UNRELIABILITY ? move > 0 : move < 0;
        if (!shorter
                || target.kind() == LifeTarget.Kind.DENSITY
                || target.indicator() != null
                || model.parts().indicators().size() == 1) {
            return List.of();
        }
        return model.parts().indicators().stream()
                .map(each -> new TargetConstraint(model, target.ofIndicator(each.name())))
                .toList();
    }

    private double of(double[] working, ToDoubleFunction<LifeLaw> figure) {
        try {
            double[] values = values(working);
            model.parts().check(values);
            return figure.applyAsDouble(law(values));
        } catch (ComputationException | InvalidInputException outside) {
            return Double.NaN;
        }
    }

    /** A point may be one of a model with further parameters at its end, which are then left out. */
    private double[] values(double[] working) {
        return model.parts().natural(Arrays.copyOf(working, model.parts().size()));
    }

    private LifeLaw law(double[] values) {
        return target.select(model.parts(), model.life(values, use));
    }
}
