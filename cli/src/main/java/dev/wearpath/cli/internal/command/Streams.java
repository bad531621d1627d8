package dev.wearpath.cli.internal.command;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command speaks.
 *
 * @param out for results
 * @param err for progress, warnings and refusals
 * @param terminal whether a person watches {@code err}
 */
public record Streams(Writer out, PrintWriter err, boolean terminal) {}
