/** The genetic algorithm that starts each search. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.genetic;

import org.jspecify.annotations.NullMarked;
