/** The likelihood of readings, with its gradient. */
@NullMarked
package dev.wearpath.internal.likelihood;

import org.jspecify.annotations.NullMarked;
