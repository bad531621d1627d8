/** Fault trees, static and dynamic, whose leaves may degrade. */
@NullMarked
package dev.wearpath.tree;

import org.jspecify.annotations.NullMarked;
