package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.Quantity;
import dev.wearpath.inference.Fit;
import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeLaws;
import dev.wearpath.internal.life.Sensitivity;
import dev.wearpath.internal.life.SimulatedLife;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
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
        Optimum optimum = Optimum.of(fit);
        // The standard error of a logit grows with its size, which makes their ratio no pivot.
        boolean probability = quantity instanceof Target target && LifeLaws.scale(target) == Scale.LOGIT;
        if (studentize
                && !probability
                && optimum != null
                && !mayLieOnBoundary(fit, quantity)
                && !isSimulated(fit, quantity)) {
            Sensitivity local = Sensitivity.of(fit.model(), quantity, optimum.point());
            double sd = local.isRegular() ? Math.sqrt(optimum.variance(local.gradient())) : 0;
            return new Statistic(local.scale(), local.scaled(), Double.isFinite(sd) ? sd : 0);
        }
        if (quantity instanceof Target target) {
            Scale scale = LifeLaws.scale(target);
            LifeLaw law = law(fit, target).smooth();
            double scaled = LifeLaws.scaled(law, target);
            return new Statistic(scale, Double.isNaN(scaled) ? scale.of(LifeLaws.value(law, target)) : scaled, 0);
        }
        Scale scale = domain(fit, quantity).scale();
        return new Statistic(scale, scale.of(fit.parameters().get(quantity.name())), 0);
    }

    static boolean isSimulated(Fit fit, Quantity quantity) {
        return quantity instanceof Target target && law(fit, target) instanceof SimulatedLife;
    }

    boolean isStudentized() {
        return sd > 0;
    }

    /** Near a boundary the standard error of a log grows without limit, and is no yardstick. */
    private static boolean mayLieOnBoundary(Fit fit, Quantity quantity) {
        return !(quantity instanceof Target)
                && Double.isFinite(domain(fit, quantity).floor());
    }

    private static Domain domain(Fit fit, Quantity parameter) {
        Layout layout = Layout.of(fit.model());
        return layout.domain(layout.indexOf(parameter.name()));
    }

    private static LifeLaw law(Fit fit, Target target) {
        LifeLaw whole = LifeLaws.of(fit.model(), fit.parameters().values(), Acceleration.atUse(fit.model()));
        return LifeLaws.select(fit.model(), whole, target);
    }
}
