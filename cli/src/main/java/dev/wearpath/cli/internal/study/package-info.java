/** Reads and writes study files. */
@NullMarked
package dev.wearpath.cli.internal.study;

import org.jspecify.annotations.NullMarked;
