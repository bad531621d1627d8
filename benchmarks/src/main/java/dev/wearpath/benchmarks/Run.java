package dev.wearpath.benchmarks;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind {@code benchmarks/run}. A missed target is shown in the table, and is no failure. */
@Command(name = "benchmarks/run", description = "Times Wearpath beside its peers, and prints a Markdown table.")
final class Run implements Callable<Integer> {
    enum Part {
        VALIDATE,
        POSTERIOR,
        PATHS,
        THREADS,
        FITS,
        CALIBRATED,
        PLAN,
        LIFE,
        SCALE,
        SIGNALS
    }

    private final Path root = Path.of(System.getProperty("wearpath.root", ".")).toAbsolutePath();

    @CommandLine.Parameters(paramLabel = "PEERS_FOLDER", description = "Holds brake.py and brake_jags.R.")
    Path peers = root;

    @Option(names = "--data", paramLabel = "CSV", description = "The posterior's data (default: the brake example's).")
    Path data = root.resolve("examples/brake-simulated.csv");

    @Option(names = "--only", split = ",", paramLabel = "NAMES", description = "Some of ${COMPLETION-CANDIDATES}.")
    List<Part> only = new ArrayList<>();

    @Option(names = "--quick", description = "A trial of the command, too short for its times to mean anything.")
    boolean quick;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        System.exit(new CommandLine(new Run())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("wearpath-benchmarks");
        Programs programs = new Programs(root, peers.toAbsolutePath(), scratch);
        Results results = new Results();
        results.note("Java " + Runtime.version() + " on " + System.getProperty("os.arch") + ", with "
                + Runtime.getRuntime().availableProcessors()
                + " processors. A ratio is Wearpath's figure over the other.");
        if (quick) {
            results.note("**A quick trial: nothing was warm, so don't quote these figures.**");
        }
        int status = 0;
        results.begin();
        try {
            for (Part part : only.isEmpty() ? List.of(Part.values()) : only) {
                try {
                    measure(part, programs, results);
                } catch (IOException | InvalidInputException | ComputationException e) {
                    results.note("**" + part + " failed:** " + e.getMessage());
                    status = 1;
                }
            }
        } finally {
            results.end();
            for (String name : List.of("output", "errors", "readings.csv", "")) {
                Files.deleteIfExists(scratch.resolve(name));
            }
        }
        return status;
    }

    private void measure(Part part, Programs programs, Results results) throws IOException, InterruptedException {
        PeerTimings beside = new PeerTimings(programs, results, new Stopwatch(quick ? 0.02 : 3), quick);
        FloorTimings floors = new FloorTimings(results, new Stopwatch(quick ? 0.02 : 2));
        CommandTimings commands = new CommandTimings(programs, results, quick);
        switch (part) {
            case VALIDATE -> beside.validation();
            case POSTERIOR -> beside.posterior(data.toAbsolutePath());
            case PATHS -> beside.paths();
            case THREADS -> beside.threads();
            case FITS -> floors.fits();
            case CALIBRATED -> floors.calibrated();
            case PLAN -> commands.plan();
            case LIFE -> commands.life();
            case SCALE -> commands.scale();
            case SIGNALS -> new SignalTimings(results, new Stopwatch(quick ? 0.02 : 2)).records();
        }
    }
}
