/** Optimality criteria, as functions of information that adds over units. */
@NullMarked
package dev.wearpath.planning.internal.criterion;

import org.jspecify.annotations.NullMarked;
