package dev.wearpath.validation.internal.measures;

import org.jspecify.annotations.Nullable;

/** A performance measure, its Monte Carlo standard error, and the number of replicates that it rests on. */
public record Figure(double value, @Nullable Double mcse, long count) {}
