/** The process layer: the law of one increment, given its mean and variance, and scaled time. */
@NullMarked
package dev.wearpath.internal.process;

import org.jspecify.annotations.NullMarked;
