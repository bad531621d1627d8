/** The bound on a plan's efficiency. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.proof;

import org.jspecify.annotations.NullMarked;
