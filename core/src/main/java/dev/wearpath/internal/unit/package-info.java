/** The unit layer: how units differ, and how a likelihood is integrated over that. */
@NullMarked
package dev.wearpath.internal.unit;

import org.jspecify.annotations.NullMarked;
