package dev.wearpath.internal.parts;

import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.TimeFunction;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One indicator's parts, and where their parameters lie in the model's vector. The rate, the stresses' coefficients,
 * sigma and the time scale's parameters follow one another, and together set the moments of its increments. The
 * process's own parameters and the transform's come next.
 *
 * @param law and the gauge are at given values of their own parameters: see {@link ModelParts#bind}
 * @param shapes the time scale's parameters
 * @param error the place of its gauge's standard deviation, or −1
 * @param effect which of the model's unit effects scales its rate, or −1
 * @param signedRate whether the rate may be 0 or less, and so is its own working coordinate
 * @param sigmaDomain POSITIVE, or DEVIATION where the gauge's error may explain all the noise
 */
public record IndicatorParts(
        ModelForm.IndicatorForm form,
        Increment law,
        Gauge gauge,
        int rate,
        int sigma,
        List<ParameterSpec> shapes,
        int error,
        int effect,
        boolean signedRate,
        Domain sigmaDomain)
        implements Serializable {
    private static final double[] NO_SHAPE = {};

    public String name() {
        return form.name();
    }

    public TimeFunction time() {
        return form.time();
    }

    public double variancePower() {
        return form.variancePower();
    }

    /** Whether the variance grows with time itself while the mean does not. */
    public boolean realClock() {
        return form.realClock();
    }

    /** Whether it is on linear time, whatever its parameters. */
    public boolean isLinear() {
        return shapes.isEmpty() && time().isLinear(NO_SHAPE);
    }

    public int coefficient(int term) {
        return rate + 1 + term;
    }

    public int coefficients() {
        return sigma - rate - 1;
    }

    /** The place of one of the time scale's parameters. */
    public int shape(int index) {
        return sigma + 1 + index;
    }

    /** How many parameters, from the rate on, set the moments. */
    public int momentParameters() {
        return shape(shapes.size()) - rate;
    }

    /** The variance of the gauge's error, at natural values. */
    public double errorVariance(double[] values) {
        return error < 0 ? 0 : values[error] * values[error];
    }

    /** The time scale's parameters among natural values. */
    public double[] shapeIn(double[] values) {
        return shapes.isEmpty() ? NO_SHAPE : Arrays.copyOfRange(values, shape(0), shape(shapes.size()));
    }

    /** Their natural values at a point in working coordinates. */
    public double[] shapeAt(double[] working) {
        double[] shape = shapeIn(working);
        for (int s = 0; s < shape.length; s++) {
            shape[s] = shapes.get(s).domain().natural(shape[s]);
        }
        return shape;
    }

    /** Λ at a time, at a point in working coordinates. */
    public double span(double at, double[] working) {
        return time().at(at, shapeAt(working));
    }

    /** The derivative of ln Λ at a time with respect to a parameter's working coordinate. */
    public double logSpanDerivative(int index, double at, double[] shape) {
        double value = time().at(at, shape);
        return time().parameterDerivative(index, at, value, shape)
                / (value * shapes.get(index).domain().workingDerivative(shape[index]));
    }

    /** A change of a parameter's working coordinate that changes Λ at a time by at most about its own size. */
    public double shapeUnit(int index, double at, double[] shape) {
        ParameterSpec spec = shapes.get(index);
        double usual = spec.domain() == Domain.POSITIVE ? 1 : Math.pow(at, spec.timePower());
        double steep = 1 / Math.abs(logSpanDerivative(index, at, shape));
        return steep < usual && steep > 0 ? steep : usual;
    }

    /** How many parameters the process and the transform declare. */
    public int ownParameters() {
        return form.law().parameters().size() + form.gauge().parameters().size();
    }

    /** Their places. */
    IntStream ownSlots() {
        int first = shape(shapes.size());
        return IntStream.range(first, first + ownParameters());
    }

    IndicatorParts bind(double[] values) {
        int first = shape(shapes.size());
        int second = first + form.law().parameters().size();
        return new IndicatorParts(
                form,
                Increment.of(form.law(), Arrays.copyOfRange(values, first, second)),
                form.gauge()
                        .with(Arrays.copyOfRange(
                                values,
                                second,
                                second + form.gauge().parameters().size())),
                rate,
                sigma,
                shapes,
                error,
                effect,
                signedRate,
                sigmaDomain);
    }
}
