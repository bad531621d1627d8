/**
 * The HTML report: one file that works offline. Each command's results become a {@link
 * dev.wearpath.cli.internal.report.Section} through {@code FitReport}, {@code LifeReport}, {@code SimulationReport},
 * {@code PlanReport} or {@code ValidationReport}; a {@link dev.wearpath.cli.internal.report.Report} gathers them.
 *
 * <p>A new section is one class that returns a {@code Section} of answers and blocks: paragraphs, tables, and charts
 * composed of marks. It writes plain text only. The template, the style and the script know nothing of any section.
 */
@NullMarked
package dev.wearpath.cli.internal.report;

import org.jspecify.annotations.NullMarked;
