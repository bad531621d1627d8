package dev.wearpath.benchmarks;

import dev.wearpath.benchmarks.Results.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole commands through the launcher, start-up included. */
record CommandTimings(Programs programs, Results results, boolean quick) {
    void plan() throws IOException, InterruptedException {
        double ours = median("", "plan", programs.example("brake.yaml"), "--threads", "1");
        long start = System.nanoTime();
        boolean ran = programs.peer(results, "s", "python3", "brake.py", "plan").isPresent();
        results.row(
                "The whole `plan` command",
                "s",
                ours,
                "the whole `brake.py plan`",
                ran ? OptionalDouble.of(Stopwatch.since(start)) : OptionalDouble.empty(),
                Goal.NONE);
        results.note(
                "`plan` fits the pilot and places whole units; its peer starts from known parameters and finds shares.");
    }

    void life() throws IOException, InterruptedException {
        for (String study : List.of("brake-truth.yaml", "brake.yaml")) {
            results.row(
                    "`life " + study + "`",
                    "s",
                    median("", "life", programs.example(study)),
                    "one second",
                    1,
                    Goal.atMost(1));
        }
    }

    void scale() throws IOException, InterruptedException {
        int readings = quick ? 20_000 : 1_000_000;
        double quarter = fit(readings / 4);
        results.row(
                "`fit` of " + Results.number(readings) + " readings in 512 MB",
                "s",
                fit(readings),
                Results.number(readings / 4.0) + " readings",
                quarter,
                Goal.atMost(4));
    }

    private double fit(int readings) throws IOException, InterruptedException {
        int units = (int) Math.ceil(readings / (double) (Workload.GROUPS * Workload.INSPECTIONS * Workload.INDICATORS));
        String groups = Stream.of(105, 120, 140)
                .map(level -> "{units: " + units + ", stress: {temperature: " + level + "}}")
                .collect(Collectors.joining(", ", "test.groups=[", "]"));
        Path csv = programs.scratch().resolve("readings.csv");
        Path simulated = programs.wearpath("", "simulate", programs.example("brake-truth.yaml"), "--set", groups)
                .output();
        Files.move(simulated, csv, StandardCopyOption.REPLACE_EXISTING);
        return median("-Xmx512m", "fit", programs.example("brake.yaml"), "--set", "data=" + csv, "--threads", "1");
    }

    private double median(String javaOptions, String... arguments) throws IOException, InterruptedException {
        // The launcher may have to build first, which must not be timed.
        programs.wearpath("", "--version");
        double[] seconds = new double[quick ? 1 : 3];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = programs.wearpath(javaOptions, arguments).seconds();
        }
        Arrays.sort(seconds);
        return seconds[seconds.length / 2];
    }
}
