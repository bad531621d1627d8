package dev.wearpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the launcher and the peer scripts, with numerical libraries held to one thread. */
record Programs(Path root, Path peers, Path scratch) {
    /** A program that ended well. Its output lasts until the next one is run. */
    record Finished(double seconds, Path output) {}

    Finished wearpath(String javaOptions, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(root.resolve("wearpath").toString()));
        command.addAll(List.of(arguments));
        return run(command, javaOptions);
    }

    String example(String name) {
        return root.resolve("examples").resolve(name).toString();
    }

    /** The last number that a peer prints before a unit; empty, with a note, if the peer can't be run. */
    OptionalDouble peer(Results results, String unit, String tool, String script, String... arguments)
            throws InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(tool, peers.resolve(script).toString()));
        command.addAll(List.of(arguments));
        try {
            Matcher figure = Pattern.compile("([0-9.e+-]+) " + Pattern.quote(unit) + "\\s*\\z")
                    .matcher(Files.readString(run(command, "").output()));
            if (figure.find()) {
                return OptionalDouble.of(Double.parseDouble(figure.group(1)));
            }
            results.note(script + " printed no figure in " + unit + ".");
        } catch (IOException e) {
            results.note(script + " could not be run with " + tool + ": " + e.getMessage());
        }
        return OptionalDouble.empty();
    }

    private Finished run(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        Path errors = scratch.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment()
                .putAll(Map.of(
                        "OMP_NUM_THREADS",
                        "1",
                        "OPENBLAS_NUM_THREADS",
                        "1",
                        "MKL_NUM_THREADS",
                        "1",
                        "JAVA_OPTS",
                        javaOptions));
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = Stopwatch.since(start);
        if (status != 0) {
            throw new IOException(
                    "exit " + status + ": " + Files.readString(errors).strip().replace('\n', ' '));
        }
        return new Finished(seconds, output);
    }
}
