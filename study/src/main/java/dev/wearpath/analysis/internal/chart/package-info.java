/** Computes the numbers behind a report's charts, so that rendering has nothing left to compute. */
@NullMarked
package dev.wearpath.analysis.internal.chart;

import org.jspecify.annotations.NullMarked;
