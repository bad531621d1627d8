/** Draws of readings: the unit effect, then the process, then the gauge. */
@NullMarked
package dev.wearpath.internal.sampling;

import org.jspecify.annotations.NullMarked;
