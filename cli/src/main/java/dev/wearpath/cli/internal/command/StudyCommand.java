package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.JsonOutput;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Streams;
import dev.wearpath.cli.internal.output.TextOutput;
import dev.wearpath.cli.internal.profile.Profiler;
import dev.wearpath.cli.internal.step.FitOptions;
import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.Settings;
import dev.wearpath.cli.internal.step.Step;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands share: the common flags, reading the study, and delivering the outcome. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class StudyCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "The study, a YAML file.")
    Path file;

    @Option(names = "--json", order = 10, description = "Print the result as one JSON object.")
    boolean json;

    @Option(
            names = "--out",
            order = 11,
            paramLabel = "DIR",
            description = "Also write report.html, result.json, each table as CSV, and a study.yaml"
                    + " that is ready for the next command.")
    @Nullable
    Path out;

    @Option(
            names = "--set",
            order = 12,
            paramLabel = "KEY=VALUE",
            description = "Change a key of the study, such as plan.units=12. May be repeated.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--seed", order = 13, paramLabel = "N", description = "Seed of all random numbers (default: 1).")
    long seed = 1;

    @Option(
            names = "--threads",
            order = 14,
            paramLabel = "N",
            description = "Threads to use (default: one for each core). Results don't depend on it.")
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--profile",
            order = 15,
            description = "Write a Flight Recorder file, and print where the time went on standard error.")
    boolean profile;

    /** Does the command's work. */
    abstract Step compute(Job job) throws IOException;

    /** Whether it can work on a study with {@code signals}. */
    boolean takesRecords() {
        return false;
    }

    /** Whether it can work on a study that has only a {@code tree}. */
    boolean takesTreeAlone() {
        return false;
    }

    Study read() {
        return Study.read(file, overrides);
    }

    /** How the data are fitted, if they have to be. */
    FitOptions fitOptions() {
        return FitOptions.DEFAULT;
    }

    /** The folder for the command's files, if it writes any. */
    Optional<Path> folder() {
        return Optional.ofNullable(out);
    }

    /** Where people read the result. */
    Writer summaryStream() {
        return streams().out();
    }

    final Streams streams() {
        return root().streams();
    }

    private Wearpath root() {
        return (Wearpath) spec.root().userObject();
    }

    @Override
    public final Integer call() throws IOException {
        if (profile) {
            Profiler.record(
                    spec.name(), out == null ? Path.of(".") : out, streams().err(), this::perform);
        } else {
            perform();
        }
        return 0;
    }

    private void perform() throws IOException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InvalidInputException(
                    "--threads", "There can't be " + threads + " threads.", "Give 1 to " + MOST_THREADS + ".");
        }
        FitOptions fit = fitOptions();
        Study study = read();
        if (!study.hasModel() && !takesTreeAlone()) {
            throw study.locate(new InvalidInputException(
                    "indicators",
                    "'" + spec.name() + "' needs indicators, and this study has only a tree.",
                    "Use 'tree' or 'run', or add 'indicators'."));
        }
        if (study.signals().isPresent() && !takesRecords()) {
            throw study.locate(new InvalidInputException(
                    "signals",
                    "'" + spec.name() + "' needs indicators, and this study has records.",
                    "Use 'run', or 'features --out DIR' and then '" + spec.name() + " DIR/study.yaml'."));
        }
        Optional<Path> folder = folder();
        try (OutputFolder files = folder.isPresent() ? ResultFiles.open(folder.get(), study) : null) {
            Job job = new Job(
                    study, new Settings(seed, threads, fit, streams(), Optional.ofNullable(files), root().cluster()));
            Step step = compute(job);
            Result result = step.result(study).noting(job.notes());
            Optional<Path> report = files == null
                    ? Optional.empty()
                    : Optional.of(ResultFiles.write(files, job, step, result, commandLine()));
            print(study, result, report);
            if (json) {
                step.warnings().forEach(warning -> streams().err().println("Warning: " + warning));
            }
        } catch (InvalidInputException refusal) {
            throw study.locate(refusal);
        }
    }

    private void print(Study study, Result result, Optional<Path> report) throws IOException {
        Optional<String> where = report.map(path -> "The report is " + path + ", with the tables beside it.");
        if (json) {
            JsonOutput.write(result, seed, streams().out());
            where.ifPresent(streams().err()::println);
        } else {
            Writer stream = summaryStream();
            stream.write(TextOutput.of(result.titled(study.title())));
            stream.write(where.map(line -> "\n" + line + "\n").orElse(""));
            stream.flush();
        }
    }

    /** As a shell would need it typed. */
    private String commandLine() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "wearpath ", ""));
    }
}
