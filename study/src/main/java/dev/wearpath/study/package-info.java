/**
 * Study files: {@link dev.wearpath.study.Study} reads, edits and writes them. Each key is declared once, in the class of
 * its section, and the reader, the writer, the JSON schema and the refusals follow from that declaration.
 */
@NullMarked
package dev.wearpath.study;

import org.jspecify.annotations.NullMarked;
