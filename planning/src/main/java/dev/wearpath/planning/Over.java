package dev.wearpath.planning;

/** How a plan is judged over several scenarios. */
public enum Over {
    /** By the mean of their criteria. */
    MEAN,
    /** By its least efficiency, each against that scenario's own best plan. */
    WORST
}
