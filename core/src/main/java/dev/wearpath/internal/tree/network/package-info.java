/** Discrete Bayesian networks, and exact inference in them. */
@NullMarked
package dev.wearpath.internal.tree.network;

import org.jspecify.annotations.NullMarked;
