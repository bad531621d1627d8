/** The sampler and its diagnostics. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.bayes.internal;

import org.jspecify.annotations.NullMarked;
