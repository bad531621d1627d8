/** Degradation paths from a model and a test; begin at {@link dev.wearpath.simulation.Simulation}. */
@NullMarked
package dev.wearpath.simulation;

import org.jspecify.annotations.NullMarked;
