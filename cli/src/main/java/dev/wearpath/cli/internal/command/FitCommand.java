package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.step.FitOptions;
import dev.wearpath.cli.internal.step.FitStep;
import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fit",
        description = "Estimate the parameters and the life targets from the data.",
        footer = {"  wearpath fit examples/brake.yaml", "  wearpath fit examples/brake.yaml --level 0.9 --out fitted"})
final class FitCommand extends StudyCommand {
    @Mixin
    FitFlags flags = new FitFlags();

    @Override
    FitOptions fitOptions() {
        return flags.options();
    }

    @Override
    Step compute(Job job) {
        return FitStep.of(job);
    }
}
