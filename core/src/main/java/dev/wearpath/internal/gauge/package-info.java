/** The gauge layer: from a true level to a reading, by a transform, an error or rounding. */
@NullMarked
package dev.wearpath.internal.gauge;

import org.jspecify.annotations.NullMarked;
