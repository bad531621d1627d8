/** Draws of whole tests. */
@NullMarked
package dev.wearpath.internal.sampling;

import org.jspecify.annotations.NullMarked;
