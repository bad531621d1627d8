/** The law of one increment under each process, given its mean and variance. */
@NullMarked
package dev.wearpath.internal.process;

import org.jspecify.annotations.NullMarked;
