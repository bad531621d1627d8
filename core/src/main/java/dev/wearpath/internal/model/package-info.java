/** Not public. A model laid out for computation. */
@NullMarked
package dev.wearpath.internal.model;

import org.jspecify.annotations.NullMarked;
