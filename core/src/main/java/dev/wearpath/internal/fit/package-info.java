/** Not public. Starts, the search for a maximum, and information. */
@NullMarked
package dev.wearpath.internal.fit;

import org.jspecify.annotations.NullMarked;
