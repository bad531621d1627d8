/** Estimates, intervals and information. */
@NullMarked
package dev.wearpath.inference;

import org.jspecify.annotations.NullMarked;
