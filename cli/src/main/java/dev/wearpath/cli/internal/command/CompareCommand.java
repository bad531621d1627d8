package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "compare",
        description = {
            "Rank the models that the data allow, with the life that each gives.",
            "With --out, study.yaml has the best model and its parameters."
        },
        footer = {
            "  wearpath compare examples/brake.yaml",
            "  wearpath compare examples/brake.yaml --out best && wearpath fit best/study.yaml"
        })
final class CompareCommand extends StudyCommand {
    @Override
    Result compute(Analysis analysis, Study study) {
        return analysis.compare();
    }
}
