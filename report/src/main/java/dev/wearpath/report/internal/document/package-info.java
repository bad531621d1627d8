/** The one model of a document: sections of blocks, from which each format takes what it can show. */
@NullMarked
package dev.wearpath.report.internal.document;

import org.jspecify.annotations.NullMarked;
