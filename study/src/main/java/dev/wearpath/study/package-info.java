/** Reads and writes study files. */
@NullMarked
package dev.wearpath.study;

import org.jspecify.annotations.NullMarked;
