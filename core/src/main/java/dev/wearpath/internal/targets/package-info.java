/** Life targets as functions of the parameters: their gradients and their level sets. */
@NullMarked
package dev.wearpath.internal.targets;

import org.jspecify.annotations.NullMarked;
