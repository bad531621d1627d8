/** The search for a plan, from end to end. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal;

import org.jspecify.annotations.NullMarked;
