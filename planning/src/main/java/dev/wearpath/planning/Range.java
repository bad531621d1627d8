package dev.wearpath.planning;

import java.util.OptionalDouble;

/** The levels that a user allows a stress, not yet checked; with no step they are continuous. */
record Range(double min, double max, OptionalDouble step) {}
