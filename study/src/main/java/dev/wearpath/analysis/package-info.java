/** Turns a study into results: start at {@link dev.wearpath.analysis.Analysis}. */
@NullMarked
package dev.wearpath.analysis;

import org.jspecify.annotations.NullMarked;
