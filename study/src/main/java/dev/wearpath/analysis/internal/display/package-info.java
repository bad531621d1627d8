/** How numbers, units and long series are shown, the same in an analysis's notes and in a report. */
@NullMarked
package dev.wearpath.analysis.internal.display;

import org.jspecify.annotations.NullMarked;
