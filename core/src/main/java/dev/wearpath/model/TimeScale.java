package dev.wearpath.model;

import dev.wearpath.Words;
import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.TimeFunction;
import java.util.List;

/** The built-in time scales: the shape Λ(t) of an indicator's mean path (Whitmore and Schenkelberg, 1997). */
public enum TimeScale implements TimeFunction {
    /** Λ(t) = t. */
    LINEAR,

    /** Λ(t) = t<sup>γ</sup>, with the parameter {@code NAME.exponent}. */
    POWER,

    /** Λ(t) = (e<sup>γt</sup> − 1)/γ, with the parameter {@code NAME.growth}. Wear levels off if it is negative. */
    EXPONENTIAL;

    @Override
    public String key() {
        return Words.key(this);
    }

    @Override
    public List<ParameterSpec> parameters() {
        return switch (this) {
            case LINEAR -> List.of();
            case POWER -> List.of(ParameterSpec.of("exponent", Domain.EXPONENT, "Power of time in the mean wear"));
            case EXPONENTIAL ->
                List.of(ParameterSpec.of("growth", Domain.REAL, "Growth of the rate with time, as a share of it")
                        .withTimePower(-1)
                        .withUnit("per {time}"));
        };
    }

    @Override
    public String unit() {
        return this == POWER ? "{time}^exponent" : "{time}";
    }

    @Override
    public boolean isLinear(double[] gamma) {
        return this == LINEAR || gamma[0] == (this == POWER ? 1 : 0);
    }

    @Override
    public double at(double time, double[] gamma) {
        if (isLinear(gamma)) {
            return time;
        }
        return this == POWER ? Math.pow(time, gamma[0]) : Logs.expm1(gamma[0] * time) / gamma[0];
    }

    @Override
    public double timeDerivative(double time, double value, double[] gamma) {
        if (isLinear(gamma)) {
            return 1;
        }
        return this == POWER ? gamma[0] * value / time : Math.exp(gamma[0] * time);
    }

    @Override
    public double parameterDerivative(int index, double time, double value, double[] gamma) {
        if (this == POWER) {
            return value * Math.log(time);
        }
        double u = gamma[index] * time;
        return Math.abs(u) < 5e-3
                ? time * time * (0.5 + u * (1.0 / 3 + u * (0.125 + u * (1.0 / 30 + u / 144))))
                : (time * (1 + gamma[index] * value) - value) / gamma[index];
    }

    @Override
    public double gain(double age, double time, double[] gamma) {
        if (age == 0 || isLinear(gamma)) {
            return at(time, gamma);
        }
        return this == POWER
                ? Math.pow(age, gamma[0]) * Math.expm1(gamma[0] * Math.log1p(time / age))
                : Math.exp(gamma[0] * age) * at(time, gamma);
    }

    @Override
    public double timeToGain(double age, double gain, double[] gamma) {
        if (isLinear(gamma)) {
            return gain;
        }
        if (this == POWER) {
            return age == 0
                    ? Math.pow(gain, 1 / gamma[0])
                    : age * Math.expm1(Math.log1p(gain / Math.pow(age, gamma[0])) / gamma[0]);
        }
        double scaled = gamma[0] * gain * (age == 0 ? 1 : Math.exp(-gamma[0] * age));
        return scaled > -1 ? Logs.log1p(scaled) / gamma[0] : Double.POSITIVE_INFINITY;
    }
}
