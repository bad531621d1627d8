/** Writes a document, or one of its tables, in each format. */
@NullMarked
package dev.wearpath.report.internal.format;

import org.jspecify.annotations.NullMarked;
