package dev.wearpath.internal.life;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import java.util.Arrays;
import java.util.List;

/** A quantity's value, and the gradient of its value on its Wald scale with respect to the working coordinates. */
public final class Sensitivity {
    private static final double STEP = 1e-5;

    /** A function of the law that has the gradient of a target on its scale, and costs less. */
    @FunctionalInterface
    interface Proxy {
        double of(LifeLaw near);
    }

    private final Scale scale;
    private final double value;
    private final double scaled;
    private final double[] gradient;
    private final List<String> notes;

    private Sensitivity(Scale scale, double value, double scaled, double[] gradient, List<String> notes) {
        this.scale = scale;
        this.value = value;
        this.scaled = scaled;
        this.gradient = gradient;
        this.notes = notes;
    }

    /** That of a parameter, or of a target at use. */
    public static Sensitivity of(DegradationModel model, Quantity quantity, double[] working) {
        return of(model, quantity, working, Acceleration.atUse(model));
    }

    public static Sensitivity of(DegradationModel model, Quantity quantity, double[] working, Acceleration level) {
        if (quantity instanceof Target target) {
            return ofTarget(model, target, working, level);
        }
        if (!(quantity instanceof Parameter)) {
            throw new InvalidInputException(
                    "", quantity.name() + " is not a parameter or a life target.", "Ask for one of those.");
        }
        int slot = Layout.of(model).indexOf(quantity.name());
        Domain domain = Layout.of(model).domain(slot);
        double[] gradient = new double[working.length];
        gradient[slot] = domain.scaleSlope(working[slot]);
        double value = domain.natural(working[slot]);
        return new Sensitivity(domain.scale(), value, domain.scale().of(value), gradient, List.of());
    }

    private static Sensitivity ofTarget(DegradationModel model, Target target, double[] working, Acceleration level) {
        double[] values = Layout.of(model).natural(working);
        LifeLaw whole = LifeLaws.select(model, LifeLaws.of(model, values, level), target);
        LifeLaw law = whole.smooth();
        double scaled;
        double time;
        Proxy proxy;
        if (target.kind() == Target.Kind.MEAN) {
            MeanLife mean = new MeanLife(law);
            scaled = Math.log(mean.value());
            time = mean.value();
            proxy = mean.proxy();
        } else if (target.kind() == Target.Kind.QUANTILE) {
            scaled = LifeLaws.scaled(law, target);
            time = Math.exp(scaled);
            proxy = quantileProxy(law, target, time);
        } else {
            scaled = LifeLaws.scaled(law, target);
            time = target.argument();
            proxy = near -> LifeLaws.scaled(near, target);
        }
        Scale scale = LifeLaws.scale(target);
        double value = Double.isNaN(scaled) ? LifeLaws.value(law, target) : scale.natural(scaled);
        double[] gradient = new double[working.length];
        if (Double.isFinite(scaled)) {
            Proxy ofUnit = near -> proxy.of(LifeLaws.select(model, near, target).smooth());
            double[] units = units(Layout.of(model), working, level, time);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] = units[i] == 0 ? 0 : slope(model, level, ofUnit, working, values, i, STEP * units[i]);
            }
        }
        if (whole instanceof SimulatedLife simulated) {
            law = simulated.besideFit();
            scaled = LifeLaws.scaled(law, target);
            value = scale.natural(scaled);
        }
        return new Sensitivity(scale, value, scaled, gradient, LifeNotes.on(law, target, value));
    }

    /** By the implicit function theorem, which needs no further roots. */
    private static Proxy quantileProxy(LifeLaw law, Target target, double time) {
        if (!(time > 0 && Double.isFinite(time))) {
            return near -> Double.NaN;
        }
        double steepness = (law.tails(time * Math.exp(STEP)).logitF()
                        - law.tails(time * Math.exp(-STEP)).logitF())
                / (2 * STEP);
        // Where life has next to no spread, a difference of F says nothing.
        return steepness < 1e3 ? near -> -near.tails(time).logitF() / steepness : near -> LifeLaws.scaled(near, target);
    }

    /** For each working coordinate, a change that alters life at a time by about its own size; 0 if none does. */
    static double[] units(Layout layout, double[] working, Acceleration level, double time) {
        double[] units = new double[working.length];
        Arrays.fill(units, 1);
        for (int j = 0; j < layout.indicators(); j++) {
            Slots slots = layout.indicator(j);
            if (slots.signedRate()) {
                units[slots.rate()] = Math.max(
                        Math.abs(working[slots.rate()]),
                        slots.indicator().distance() / slots.clock().at(time, slots.shapeIn(working)));
            }
            for (int c = 0; c < slots.coefficients(); c++) {
                units[slots.coefficient(c)] = level.covariate(c) == 0 ? 0 : 1 / Math.abs(level.covariate(c));
            }
            if (slots.error() >= 0) {
                units[slots.error()] = 0;
            }
            if (slots.sigmaDomain() == Domain.DEVIATION) {
                // Worked on as a variance, which may be 0.
                double clock = slots.curvedBoundary() ? time : slots.clock().at(time, slots.shapeIn(working));
                double distance = slots.indicator().distance();
                double noiseFactor = Math.exp(slots.indicator().variancePower() * level.log(working, slots));
                units[slots.sigma()] =
                        Math.max(working[slots.sigma()], 1e-4 * distance * distance / (clock * noiseFactor));
            }
            if (slots.shape() >= 0) {
                units[slots.shape()] = slots.clock().shapeUnit(time);
            }
        }
        for (int effect = 0; effect < layout.effects(); effect++) {
            units[layout.effectSlot(effect)] = Math.max(working[layout.effectSlot(effect)], 1e-3);
        }
        for (int slot = layout.dependenceSlot(); slot < units.length; slot++) {
            units[slot] = layout.domain(slot) == Domain.CORRELATION ? 1 : Math.max(1, Math.abs(working[slot]));
        }
        return units;
    }

    /** A step that leaves the correlation matrix positive definite on both sides. */
    private static double admissible(Layout layout, double[] working, double[] values, int slot, double step) {
        double[] near = values.clone();
        Cholesky factor = new Cholesky(layout.indicators());
        double size = step;
        for (int sign = -1; sign <= 1; sign += 2) {
            do {
                near[slot] = Math.tanh(working[slot] + 2 * sign * size);
            } while (!factor.factor(layout.correlations(near)) && (size /= 2) > 1e-14);
        }
        return size;
    }

    private static double slope(
            DegradationModel model,
            Acceleration level,
            Proxy proxy,
            double[] working,
            double[] values,
            int slot,
            double step) {
        Domain domain = Layout.of(model).domain(slot);
        double kept = values[slot];
        double size = domain == Domain.CORRELATION ? admissible(Layout.of(model), working, values, slot, step) : step;
        double low = Math.max(domain.floor(), working[slot] - size);
        double high = working[slot] + size;
        values[slot] = domain.natural(high);
        double rise = proxy.of(LifeLaws.of(model, values, level));
        values[slot] = domain.natural(low);
        rise -= proxy.of(LifeLaws.of(model, values, level));
        values[slot] = kept;
        return rise / (high - low);
    }

    public Scale scale() {
        return scale;
    }

    public double value() {
        return value;
    }

    public double scaled() {
        return scaled;
    }

    /** Not a copy. */
    public double[] gradient() {
        return gradient;
    }

    public List<String> notes() {
        return notes;
    }

    /** Whether the value on its scale and the gradient are finite. */
    public boolean isRegular() {
        double sum = scaled;
        for (double slope : gradient) {
            sum += slope;
        }
        return Double.isFinite(sum);
    }
}
