/** Starting values, from the data alone. */
@NullMarked
package dev.wearpath.internal.start;

import org.jspecify.annotations.NullMarked;
