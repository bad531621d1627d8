/** Laws of the time to failure. */
@NullMarked
package dev.wearpath.internal.life;

import org.jspecify.annotations.NullMarked;
