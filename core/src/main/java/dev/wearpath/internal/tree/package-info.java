/** What both solvers of fault trees need. */
@NullMarked
package dev.wearpath.internal.tree;

import org.jspecify.annotations.NullMarked;
