/**
 * What the commands compute. A {@code Step} calls the library and holds the outcome, and a {@code Tables} class lays
 * that out as a {@link dev.wearpath.cli.internal.output.Result}.
 */
@NullMarked
package dev.wearpath.cli.internal.step;

import org.jspecify.annotations.NullMarked;
