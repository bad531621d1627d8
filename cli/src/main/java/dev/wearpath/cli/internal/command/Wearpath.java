package dev.wearpath.cli.internal.command;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.report.Report;
import dev.wearpath.validation.Cluster;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and how each way of failing becomes a message and an exit status. */
@Command(
        name = "wearpath",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Wearpath.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Fit, plan and validate accelerated degradation tests.",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {"  wearpath run examples/brake.yaml", "  wearpath plan --help"},
        subcommands = {
            InitCommand.class,
            RunCommand.class,
            FeaturesCommand.class,
            FitCommand.class,
            CompareCommand.class,
            LifeCommand.class,
            SimulateCommand.class,
            PlanCommand.class,
            ValidateCommand.class,
            TreeCommand.class,
            GenerateCompletion.class
        })
public final class Wearpath {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private final Streams streams;

    private final Optional<Cluster> cluster;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"wearpath " + Report.version()};
        }
    }

    private Wearpath(Streams streams, Optional<Cluster> cluster) {
        this.cluster = cluster;
        this.streams = streams;
    }

    /** Runs a command line, and returns its exit status. */
    public static int execute(Streams streams, String... arguments) {
        return execute(streams, Optional.empty(), arguments);
    }

    /** The same, with the replicates of {@code validate} computed on a cluster if there is one. */
    public static int execute(Streams streams, Optional<Cluster> cluster, String... arguments) {
        PrintWriter err = streams.err();
        CommandLine line = new CommandLine(new Wearpath(streams, cluster))
                .setOut(new PrintWriter(streams.out(), true))
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(long.class, text -> number(text, Long::valueOf, "a whole number"))
                .registerConverter(Long.class, text -> number(text, Long::valueOf, "a whole number"))
                .registerConverter(Integer.class, text -> number(text, Integer::valueOf, "a whole number"))
                .registerConverter(double.class, text -> number(text, Double::valueOf, "a number"))
                .setParameterExceptionHandler((fault, given) -> misuse(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err));
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("wearpath: Java ran out of memory. Make the study smaller, or allow more: JAVA_OPTS=-Xmx8g.");
            return FAILED;
        } finally {
            err.flush();
        }
    }

    Optional<Cluster> cluster() {
        return cluster;
    }

    Streams streams() {
        return streams;
    }

    /** In the user's words: picocli would say "is not a long". */
    private static <T> T number(String text, Function<String, T> parser, String kind) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + "' is " + (text.matches("[+-]?\\d+") ? "too large." : "not " + kind + "."));
        }
    }

    private static int misuse(ParameterException fault, PrintWriter err) {
        err.println("wearpath: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception fault, PrintWriter err) {
        if (fault instanceof InvalidInputException refusal) {
            refusal.problems().forEach(err::println);
            return BAD_INPUT;
        }
        if (fault instanceof ComputationException) {
            err.println("wearpath: The computation failed. " + fault.getMessage());
        } else if (fault instanceof IOException || fault instanceof UncheckedIOException) {
            Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
            // A reader such as head that has seen enough needs no message.
            if (!String.valueOf(cause).contains("Broken pipe")) {
                err.println("wearpath: The results could not be written: " + cause);
            }
        } else {
            err.println("wearpath: This is a fault in Wearpath, not in your study. Please report it with these lines:");
            fault.printStackTrace(err);
        }
        return FAILED;
    }
}
