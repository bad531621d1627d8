/** A model as independent blocks, each of which knows its likelihood, information, life, sampler and cost. */
@NullMarked
package dev.wearpath.internal.compile;

import org.jspecify.annotations.NullMarked;
