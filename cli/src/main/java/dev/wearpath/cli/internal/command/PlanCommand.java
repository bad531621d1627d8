package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.step.Job;
import dev.wearpath.cli.internal.step.PlanStep;
import dev.wearpath.cli.internal.step.Step;
import picocli.CommandLine.Command;

@Command(
        name = "plan",
        description = {
            "Find the best next test: stress levels, units and inspections.",
            "Searches within the study's 'plan' section, and compares the result with its 'test'."
        },
        footer = {
            "  wearpath plan examples/brake.yaml --set plan.units=12",
            "  wearpath plan examples/brake-budget.yaml",
            "  wearpath plan examples/brake.yaml --out next && wearpath validate next/study.yaml"
        })
final class PlanCommand extends StudyCommand {
    @Override
    Step compute(Job job) {
        return PlanStep.of(job);
    }
}
