package dev.wearpath.cli.internal.command;

import dev.wearpath.Progress;
import dev.wearpath.cli.internal.checkpoint.DurableRun;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Runs a job's Monte Carlo studies: with checkpoints, if it has a folder to keep them in. */
final class Checkpoints {
    private Checkpoints() {}

    static List<Performance> runAll(Job job, String design, MonteCarloStudy study, Progress progress) {
        if (job.files().isEmpty()) {
            return Waves.runAll(job, study, progress);
        }
        try {
            return new DurableRun(study, job.seed(), job.files().get(), design, job.err())
                    .run(
                            job.exportsReplicates(),
                            (blocks, tally, merged) -> Waves.run(job, blocks, tally, merged),
                            progress);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
