package dev.wearpath.internal;

/** The largest inputs that are taken. They are no part of the API, so that a later release may raise them. */
public final class Limits {
    /** The times of a regular schedule, or the steps of a simulated path. */
    public static final int TIMES = 2_000_000;

    public static final int INDICATORS = 200;
    public static final int STRESSES = 20;
    public static final int PARAMETERS = 2000;

    /** The leaves and gates of a tree, together. */
    public static final int TREE_EVENTS = 5000;

    /** The gates that may stand above one another. */
    public static final int TREE_DEPTH = 500;

    private Limits() {}
}
