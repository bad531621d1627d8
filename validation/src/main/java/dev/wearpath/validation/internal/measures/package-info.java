/** Performance measures, kept as running sums, and the rule that stops a study by their Monte Carlo errors. */
@NullMarked
package dev.wearpath.validation.internal.measures;

import org.jspecify.annotations.NullMarked;
