package dev.wearpath.model;

/** The clock by which an indicator's variance grows. On linear time the two are the same. */
public enum NoiseClock {
    /** The time scale Λ(t), as the mean does. */
    SCALED,
    /** Time itself; for Wiener indicators only. */
    REAL
}
