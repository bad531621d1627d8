package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = {
            "Do all that the study asks for, and write one HTML report.",
            "Fits the data, gives life in normal use, finds the best plan, and validates both the study's test and"
                    + " that plan. The files go to wearpath-out/STUDYNAME unless --out names a folder;"
                    + " with --json, only --out writes any."
        },
        footer = {
            "  wearpath run examples/brake.yaml",
            "  wearpath run examples/brake.yaml --set plan.units=12 --out twelve-units"
        })
final class RunCommand extends StudyCommand {
    @Mixin
    FitFlags flags = new FitFlags();

    @Override
    Optional<Path> folder() {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
        // A program that asks for JSON expects no files beside it.
        return json ? super.folder() : super.folder().or(() -> Optional.of(Path.of("wearpath-out", name)));
    }

    @Override
    Result compute(Analysis analysis, Study study) {
        return flags.applyTo(analysis).run();
    }
}
