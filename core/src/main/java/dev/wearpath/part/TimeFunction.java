package dev.wearpath.part;

import dev.wearpath.internal.numeric.Roots;

/**
 * A time scale Λ(t): the shape of the mean path. It is 0 at time 0 and rises, and may level off. Each method takes the
 * values of its {@link #parameters}, and must not change them. Only {@link #at} is needed; the rest have numerical
 * defaults.
 */
public interface TimeFunction extends Part {
    /** Λ(t), for a time that may be infinite. */
    double at(double time, double[] parameters);

    /** dΛ/dt at a positive time, where Λ has the given value. */
    default double timeDerivative(double time, double value, double[] parameters) {
        double step = 1e-5 * time;
        return (at(time + step, parameters) - at(time - step, parameters)) / (2 * step);
    }

    /** The derivative of Λ with respect to one of its parameters, at a positive time, where Λ has the given value. */
    default double parameterDerivative(int index, double time, double value, double[] parameters) {
        ParameterSpec spec = parameters().get(index);
        double size = Math.abs(parameters[index]);
        double step = 1e-5 * (spec.domain().lowest() == 0 && size > 0 ? size : Math.pow(time, spec.timePower()));
        double[] moved = parameters.clone();
        moved[index] = parameters[index] + step;
        double above = at(time, moved);
        moved[index] = Math.max(spec.domain().lowest(), parameters[index] - step);
        return (above - at(time, moved)) / (parameters[index] + step - moved[index]);
    }

    /** Λ(age + time) − Λ(age). */
    default double gain(double age, double time, double[] parameters) {
        return at(age + time, parameters) - (age == 0 ? 0 : at(age, parameters));
    }

    /** The time in which Λ gains so much from an age; infinite if it never does. */
    default double timeToGain(double age, double gain, double[] parameters) {
        if (!(gain > 0 && gain < gain(age, Double.POSITIVE_INFINITY, parameters))) {
            return gain > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return Math.exp(Roots.ofRising(
                x -> Math.log(Math.max(0, gain(age, Math.exp(x), parameters)) / gain), 0, 1, 690, 1e-13));
    }

    /** Whether Λ(t) = t at these values, so that closed forms for straight paths apply. */
    default boolean isLinear(double[] parameters) {
        return false;
    }

    /**
     * The unit of Λ, as in {@link ParameterSpec#withUnit}, by which those of the rate and sigma are shown; empty for
     * none.
     */
    default String unit() {
        return "";
    }
}
