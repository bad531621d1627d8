package dev.wearpath.spark;

import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.SparkConf;

/** The entry point for {@code spark-submit}. */
public final class Main {
    private static final Set<String> FIRST_WORDS = Set.of("validate", "--version", "-V");
    private static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs {@code validate STUDY [FLAGS]}, and exits with 2 for bad input and 1 if it failed. */
    public static void main(String[] arguments) {
        int status = run(new SparkConf(), Streams.standard(false), arguments);
        // Some cluster managers take any exit, even with 0, for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(SparkConf settings, Streams streams, String... arguments) {
        if (arguments.length == 0 || !FIRST_WORDS.contains(arguments[0])) {
            streams.err().println("wearpath: Only 'validate' runs on Spark. Put 'validate STUDY' after the jar.");
            streams.err().println("See 'validate --help'.");
            return BAD_INPUT;
        }
        try (SparkCluster cluster = new SparkCluster(settings)) {
            return Wearpath.execute(streams, Optional.of(cluster), arguments);
        }
    }
}
