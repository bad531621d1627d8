/**
 * The commands. Each has three parts: a {@code Command} reads its flags, a {@code Step} computes and holds the outcome,
 * and a {@code Tables} class lays that out as a {@link dev.wearpath.cli.internal.output.Result}.
 */
@NullMarked
package dev.wearpath.cli.internal.command;

import org.jspecify.annotations.NullMarked;
