package dev.wearpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/** The entry point of the {@code wearpath} program. */
public final class Main {
    private Main() {}

    /** Runs a command, and exits with 0 if it is done, 2 for bad input, and 1 if it failed. */
    public static void main(String[] arguments) {
        // Java can't tell whether standard error is a terminal, so the launcher says.
        Streams streams = new Streams(
                utf8(FileDescriptor.out),
                new PrintWriter(utf8(FileDescriptor.err), true),
                Boolean.getBoolean("wearpath.terminal"));
        System.exit(Wearpath.execute(streams, arguments));
    }

    /** Unlike System.out, this ignores the locale, and reports a full disk or a closed pipe. */
    private static Writer utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), UTF_8);
    }
}
