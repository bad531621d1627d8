package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.SimulateStep;
import dev.wearpath.cli.internal.step.Step;
import java.io.IOException;
import java.io.Writer;
import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        description = {
            "Simulate the study's test, as CSV that fit reads.",
            "The readings go to standard output and their summary to standard error. With --out they go to"
                    + " DIR/paths.csv. With --json alone there is only the summary. At most 100 million readings are"
                    + " written, and 100 billion summarized."
        },
        footer = {
            "  wearpath simulate examples/brake-truth.yaml --seed 7 > pilot.csv",
            "  wearpath simulate examples/brake-truth.yaml --out trial && wearpath fit trial/study.yaml"
        })
final class SimulateCommand extends StudyCommand {
    private static final String PATHS = "paths.csv";

    @Override
    Step compute(Job job) throws IOException {
        if (job.files().isPresent()) {
            OutputFolder files = job.files().get();
            SimulateStep.requireWritable(job);
            SimulateStep step = SimulateStep.of(job).savedAs(files.place(PATHS));
            files.write(PATHS, out -> step.writePaths(job, out));
            return step;
        }
        if (json) {
            return SimulateStep.of(job);
        }
        SimulateStep.requireWritable(job);
        SimulateStep step = SimulateStep.of(job);
        step.writePaths(job, streams().out());
        return step;
    }

    @Override
    Writer summaryStream() {
        return out == null ? streams().err() : streams().out();
    }
}
