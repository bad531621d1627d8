/** Reads tables of readings. */
@NullMarked
package dev.wearpath.cli.internal.table;

import org.jspecify.annotations.NullMarked;
