package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.Quantity;
import dev.wearpath.inference.Fit;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeTarget;
import dev.wearpath.internal.life.SimulatedLife;
import dev.wearpath.internal.parts.Acceleration;
import dev.wearpath.internal.parts.Scale;
import dev.wearpath.internal.targets.Sensitivity;
import dev.wearpath.life.Target;

/**
 * What the bootstrap keeps of one quantity in one fit.
 *
 * @param scaled the estimate on its scale; infinite at an end of its range
 * @param sd its standard error on that scale; 0 if it has none, or none is to be used
 */
record Statistic(Scale scale, double scaled, double sd) {
    Statistic {
        if (Double.isNaN(scaled)) {
            throw new ComputationException("no value", "A quantity has no value at the estimates.");
        }
    }

    static Statistic of(Fit fit, Quantity quantity, boolean studentize) {
        Optimum optimum = Optimum.in(fit.detail(Fit.Detail.class));
        LifeTarget target = LifeTarget.of(quantity).orElse(null);
        // The standard error of a logit grows with its size, which makes their ratio no pivot.
        boolean probability = target != null && target.scale() == Scale.LOGIT;
        if (studentize
                && !probability
                && optimum != null
                && !mayLieOnBoundary(fit, quantity)
                && !isSimulated(fit, quantity)) {
            Sensitivity local = Sensitivity.of(CompiledModel.of(fit.model()), quantity, optimum.point());
            double sd = local.isRegular() ? Math.sqrt(optimum.variance(local.gradient())) : 0;
            return new Statistic(local.scale(), local.scaled(), Double.isFinite(sd) ? sd : 0);
        }
        if (target != null) {
            Scale scale = target.scale();
            LifeLaw law = law(fit, target).smooth();
            double scaled = target.scaled(law);
            return new Statistic(scale, Double.isNaN(scaled) ? scale.of(target.value(law)) : scaled, 0);
        }
        Scale scale = Scale.of(fit.model().spec(quantity.name()).domain());
        return new Statistic(scale, scale.of(fit.parameters().get(quantity.name())), 0);
    }

    static boolean isSimulated(Fit fit, Quantity quantity) {
        return LifeTarget.of(quantity)
                .filter(target -> law(fit, target) instanceof SimulatedLife)
                .isPresent();
    }

    boolean isStudentized() {
        return sd > 0;
    }

    /** Near a boundary the standard error of a log grows without limit, and is no yardstick. */
    private static boolean mayLieOnBoundary(Fit fit, Quantity quantity) {
        return !(quantity instanceof Target)
                && Double.isFinite(fit.model().spec(quantity.name()).domain().floor());
    }

    private static LifeLaw law(Fit fit, LifeTarget target) {
        CompiledModel model = CompiledModel.of(fit.model());
        return target.select(model.parts(), model.life(fit.parameters().values(), Acceleration.atUse(model.parts())));
    }
}
