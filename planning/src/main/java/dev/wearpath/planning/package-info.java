/** The search for the best test: start at {@link dev.wearpath.planning.Planner}. */
@NullMarked
package dev.wearpath.planning;

import org.jspecify.annotations.NullMarked;
