/** The best approximate design, and the efficiency bound that the general equivalence theorem gives. */
@NullMarked
package dev.wearpath.planning.internal.equivalence;

import org.jspecify.annotations.NullMarked;
