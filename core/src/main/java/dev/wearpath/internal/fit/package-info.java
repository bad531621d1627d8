/** The search for a likelihood's maximum, and what a test can estimate. */
@NullMarked
package dev.wearpath.internal.fit;

import org.jspecify.annotations.NullMarked;
