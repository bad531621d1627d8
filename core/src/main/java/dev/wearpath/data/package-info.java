/** Readings from a test. */
@NullMarked
package dev.wearpath.data;

import org.jspecify.annotations.NullMarked;
