/**
 * Profile likelihood intervals (Venzon and Moolgavkar, 1988). The likelihood is maximized subject to one quantity
 * having a given value, and the limits are the values at which that maximum has fallen by a critical amount.
 */
@NullMarked
package dev.wearpath.internal.profile;

import org.jspecify.annotations.NullMarked;
