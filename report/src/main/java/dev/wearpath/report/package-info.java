/** Renders the results of analyses: start at {@link dev.wearpath.report.Report}. */
@NullMarked
package dev.wearpath.report;

import org.jspecify.annotations.NullMarked;
