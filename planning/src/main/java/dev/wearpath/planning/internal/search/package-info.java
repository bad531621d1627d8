/** The search for an exact design, whatever the loading: genetic algorithm, exchange algorithm and sample size. */
@NullMarked
package dev.wearpath.planning.internal.search;

import org.jspecify.annotations.NullMarked;
