package dev.wearpath.model;

/** The law of an indicator's independent increments, given their mean and variance. */
public enum WearProcess {
    /** Normal increments: wear may fall back. */
    WIENER,
    /** Gamma increments, of shape mean²/variance: wear only grows. */
    GAMMA,
    /** Inverse Gaussian increments, of shape mean³/variance: wear only grows. */
    INVERSE_GAUSSIAN
}
