package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
import picocli.CommandLine.Command;

@Command(
        name = "features",
        description = {
            "Turn vibration records into features, and rank them as indicators.",
            "With 'data' in place of 'signals', ranks the study's indicators. With --out, study.yaml has those that"
                    + " are selected."
        },
        footer = {
            "  wearpath features examples/motor-copula.yaml",
            "  wearpath features examples/motor/motor.yaml --out motor"
        })
final class FeaturesCommand extends StudyCommand {
    @Override
    Result compute(Analysis analysis, Study study) {
        return analysis.features();
    }
}
