/** Numerical methods that know nothing of degradation. */
@NullMarked
package dev.wearpath.internal.numeric;

import org.jspecify.annotations.NullMarked;
