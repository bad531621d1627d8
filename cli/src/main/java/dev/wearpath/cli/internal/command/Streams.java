package dev.wearpath.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command speaks.
 *
 * @param out for results
 * @param err for progress, warnings and refusals
 * @param terminal whether a person watches {@code err}
 */
public record Streams(Writer out, PrintWriter err, boolean terminal) {
    /** Those of the process. Unlike System.out, they ignore the locale, and report a full disk or a closed pipe. */
    public static Streams standard(boolean terminal) {
        return new Streams(utf8(FileDescriptor.out), new PrintWriter(utf8(FileDescriptor.err), true), terminal);
    }

    private static Writer utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), UTF_8);
    }
}
