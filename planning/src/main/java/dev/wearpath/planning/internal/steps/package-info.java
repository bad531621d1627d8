/** The search under step loading. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.steps;

import org.jspecify.annotations.NullMarked;
