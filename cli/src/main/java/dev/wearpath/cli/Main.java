package dev.wearpath.cli;

import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;

/** The entry point of the {@code wearpath} program. */
public final class Main {
    private Main() {}

    /** Runs a command, and exits with 0 if it is done, 2 for bad input, and 1 if it failed. */
    public static void main(String[] arguments) {
        // Java can't tell whether standard error is a terminal, so the launcher says.
        Streams streams = Streams.standard(Boolean.getBoolean("wearpath.terminal"));
        System.exit(Wearpath.execute(streams, arguments));
    }
}
