package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.PathsCsv;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.report.SimulationReport;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.PathSummary;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The study's test, simulated. It keeps no paths: the seed gives the same ones again.
 *
 * @param file where the paths are saved, if they are
 */
public record SimulateStep(
        Parameters parameters, TestPlan test, long seed, List<PathSummary> summary, Optional<Path> file)
        implements Step {
    /** A few gigabytes of CSV. */
    private static final long MOST_WRITTEN = 100_000_000;

    public static SimulateStep of(Job job) {
        TestPlan test = job.test();
        Parameters parameters = job.parameters();
        try (ProgressMeter meter = job.progress("Simulating")) {
            List<PathSummary> summary = Simulation.of(parameters, test)
                    .threads(job.threads())
                    .progress(meter)
                    .summary(job.seed());
            return new SimulateStep(parameters, test, job.seed(), summary, Optional.empty());
        }
    }

    /** Refuses a test whose paths are too many to write. */
    public static void requireWritable(Job job) {
        TestPlan test = job.test();
        long readings = Simulation.of(job.parameters(), test).readings();
        if (readings > MOST_WRITTEN) {
            throw new InvalidInputException(
                    "test",
                    "The test has " + Words.count(readings) + " readings, past the limit of "
                            + Words.count(MOST_WRITTEN) + " that are written as CSV.",
                    "Use fewer units or inspections, or --json without --out for the summary alone.");
        }
    }

    public SimulateStep savedAs(Path paths) {
        return new SimulateStep(parameters, test, seed, summary, Optional.of(paths));
    }

    public void writePaths(Job job, Writer out) throws IOException {
        PathsCsv csv = new PathsCsv(parameters.model(), out);
        Simulation simulation = Simulation.of(parameters, test);
        // On standard output the rows may be going to the terminal, where a bar would garble them.
        try (ProgressMeter meter = job.progress("Writing")) {
            (file.isPresent() ? simulation.progress(meter) : simulation).forEachUnit(seed, csv::write);
        }
        csv.flush();
    }

    @Override
    public Result result(Study study) {
        return SimulateTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(SimulationReport.section(parameters, test, summary, seed, Labels.units(study)));
    }

    @Override
    public Study fill(Study next) {
        return file.map(next::withData).orElse(next);
    }
}
