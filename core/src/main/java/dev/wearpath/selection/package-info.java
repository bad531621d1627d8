/** Choosing among models: candidates fitted to the same data, ranked, and compared on life. */
@NullMarked
package dev.wearpath.selection;

import org.jspecify.annotations.NullMarked;
