package dev.wearpath.model;

/** The shape Λ(t) of an indicator's mean path. */
public enum TimeScale {
    /** Λ(t) = t. */
    LINEAR,
    /** Λ(t) = t<sup>γ</sup>, with the parameter {@code NAME.exponent}. */
    POWER,
    /** Λ(t) = (e<sup>γt</sup> − 1)/γ, with the parameter {@code NAME.growth}. Wear levels off if it is negative. */
    EXPONENTIAL
}
