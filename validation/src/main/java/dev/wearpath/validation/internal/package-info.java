/** The workings of a Monte Carlo study. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.validation.internal;

import org.jspecify.annotations.NullMarked;
