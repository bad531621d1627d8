/** Fault trees in continuous time: modules, decision diagrams, Markov chains and simulation. */
@NullMarked
package dev.wearpath.internal.tree.continuous;

import org.jspecify.annotations.NullMarked;
