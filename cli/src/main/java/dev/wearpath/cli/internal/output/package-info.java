/** Results as typed tables, and their rendering as text, JSON and CSV. */
@NullMarked
package dev.wearpath.cli.internal.output;

import org.jspecify.annotations.NullMarked;
