/** The copula families: density, distribution function and sampler, from both log tails of each margin. */
@NullMarked
package dev.wearpath.internal.copula;

import org.jspecify.annotations.NullMarked;
