package dev.wearpath.model;

/** The shape Λ(t) of an indicator's mean path. */
public enum TimeScale {
    /** Λ(t) = t. */
    LINEAR,
    /** Λ(t) = t<sup>γ</sup>, with the parameter {@code NAME.exponent}. */
    POWER
}
