package dev.wearpath.planning.internal.region;

import java.util.OptionalDouble;

/** The levels that a user allows a stress, not yet checked; with no step they are continuous. */
public record Range(double min, double max, OptionalDouble step) {}
