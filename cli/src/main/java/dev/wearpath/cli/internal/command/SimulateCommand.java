package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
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
    @Override
    Result compute(Analysis analysis, Study study) {
        return json || out != null
                ? analysis.simulate()
                : analysis.simulate(streams().out());
    }

    @Override
    Writer summaryStream() {
        return out == null ? streams().err() : streams().out();
    }
}
