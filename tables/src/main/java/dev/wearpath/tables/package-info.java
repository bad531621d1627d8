/** Reads tables of readings. */
@NullMarked
package dev.wearpath.tables;

import org.jspecify.annotations.NullMarked;
