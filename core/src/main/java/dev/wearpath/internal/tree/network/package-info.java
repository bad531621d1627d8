/** A fault tree as a Bayesian network over intervals. */
@NullMarked
package dev.wearpath.internal.tree.network;

import org.jspecify.annotations.NullMarked;
