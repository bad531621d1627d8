package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.step.FeaturesStep;
import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.Step;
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
    boolean takesRecords() {
        return true;
    }

    @Override
    Step compute(Job job) {
        return FeaturesStep.of(job);
    }
}
