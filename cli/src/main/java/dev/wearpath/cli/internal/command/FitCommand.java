package dev.wearpath.cli.internal.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fit",
        description = "Estimate the parameters and the life targets from the data.",
        footer = {"  wearpath fit examples/brake.yaml", "  wearpath fit examples/brake.yaml --level 0.9 --out fitted"})
final class FitCommand extends StudyCommand {
    @Mixin
    FitOptions options = new FitOptions();

    @Override
    FitOptions fitOptions() {
        return options;
    }

    @Override
    Step compute(Job job) {
        return FitStep.of(job);
    }
}
