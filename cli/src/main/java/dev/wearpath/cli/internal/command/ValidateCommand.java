package dev.wearpath.cli.internal.command;

import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "validate",
        description = {
            "Measure the bias and coverage that the study's test would give.",
            "Simulates the test many times, fits each replicate, and compares the estimates with the truth."
        },
        footer = {
            "  wearpath validate examples/brake.yaml",
            "  wearpath validate examples/brake.yaml --set validate.replicates=10000"
        })
final class ValidateCommand extends StudyCommand {
    @Override
    Step compute(Job job) {
        return ValidateStep.of(job, List.of(ValidateStep.Design.given(job)));
    }
}
