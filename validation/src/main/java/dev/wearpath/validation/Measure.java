package dev.wearpath.validation;

import org.jspecify.annotations.Nullable;

/**
 * A figure from a Monte Carlo study.
 *
 * @param value the figure; always finite
 * @param mcse its Monte Carlo standard error; null if that is undefined, as with one replicate
 * @param count the number of replicates that it rests on
 */
public record Measure(double value, @Nullable Double mcse, long count) {}
