package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = {
            "Measure the bias and coverage that the study's test would give.",
            "Simulates the test many times, fits each replicate, and compares the estimates with the truth."
                    + " With --out, the same command resumes a run that was stopped."
        },
        footer = {
            "  wearpath validate examples/brake.yaml",
            "  wearpath validate examples/brake.yaml --set validate.replicates=10000"
        })
final class ValidateCommand extends StudyCommand {
    @Option(
            names = "--replicates-csv",
            order = 1,
            description = "With --out, also write each replicate's estimates to DIR/replicates.csv.")
    boolean replicatesCsv;

    @Option(
            names = "--replay",
            order = 2,
            paramLabel = "INDEX",
            description = "Run one replicate alone, counted from 0. With --out, its data go to DIR/paths.csv.")
    @Nullable
    Long replay;

    @Override
    Result compute(Analysis analysis, Study study) {
        if (replay == null) {
            return replicatesCsv ? analysis.validateAndExport() : analysis.validate();
        }
        if (replicatesCsv) {
            throw new InvalidInputException(
                    "--replicates-csv", "A replay has only one replicate.", "Leave out this flag or --replay.");
        }
        return analysis.replay(replay);
    }
}
