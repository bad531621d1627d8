/** Draws of a unit's readings: its effects, then its processes, then its gauges. */
@NullMarked
package dev.wearpath.internal.draw;

import org.jspecify.annotations.NullMarked;
