package dev.wearpath.model;

/** The law of a unit effect β, whose spread is {@code unit_sd}. With z standard normal: */
public enum UnitDistribution {
    /** β = 1 + sd·z. A unit whose β is 0 or less wears away from failure, or not at all. */
    NORMAL,

    /** β = exp(sd·z), so that the rate is the median unit's. */
    LOGNORMAL,

    /** 1/β is gamma, with mean 1 and that standard deviation (Lawless and Crowder, 2004). */
    INVERSE_GAMMA
}
