package dev.wearpath.analysis.internal.display;

/** A place on a chart. One that its axes cannot hold, such as NaN, leaves a gap. */
public record Point(double x, double y) {}
