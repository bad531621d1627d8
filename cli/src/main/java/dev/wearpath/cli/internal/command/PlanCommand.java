package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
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
    Result compute(Analysis analysis, Study study) {
        return analysis.plan();
    }
}
