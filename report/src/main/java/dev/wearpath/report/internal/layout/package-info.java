/** Lays out each kind of result as a document: its words, its tables and the marks of its charts. */
@NullMarked
package dev.wearpath.report.internal.layout;

import org.jspecify.annotations.NullMarked;
