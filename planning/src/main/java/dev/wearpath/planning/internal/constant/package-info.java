/** The search under constant stress. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.constant;

import org.jspecify.annotations.NullMarked;
