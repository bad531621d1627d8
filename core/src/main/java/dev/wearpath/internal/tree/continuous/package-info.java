/** Fault trees in continuous time. */
@NullMarked
package dev.wearpath.internal.tree.continuous;

import org.jspecify.annotations.NullMarked;
