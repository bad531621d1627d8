package dev.wearpath.cli.internal.command;

import dev.wearpath.ComputationException;
import dev.wearpath.cli.internal.study.StudyReader;
import dev.wearpath.cli.internal.study.StudyWriter;
import dev.wearpath.validation.internal.Blocks;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.Writer;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * All that another machine needs to compute the blocks of a study's own test.
 *
 * @param study a study's text, with its parameters and without files
 * @param fingerprint of the blocks where they were sent from
 */
public record Shipment(String study, long seed, String fingerprint) implements Serializable {
    static Shipment of(Job job, Blocks blocks) {
        StudyWriter given = StudyWriter.of(job.study());
        StudyWriter filled = job.fitInUse().map(fit -> fit.fill(given)).orElse(given);
        return new Shipment(filled.standalone(), job.seed(), blocks.fingerprint());
    }

    /** Rebuilds the study, and gives each block's bytes from its index. */
    public LongFunction<byte[]> open() {
        Streams silent = new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        Job job = new Job(StudyReader.parse(study), seed, 1, silent, Optional.empty(), new FitOptions());
        Blocks blocks = ValidateStep.study(job, ValidateStep.Design.given(job)).blocks(seed);
        if (!blocks.fingerprint().equals(fingerprint)) {
            throw new ComputationException(
                    "studies differ",
                    "An executor's study differs from the driver's. Use the same Wearpath and Java on all machines.");
        }
        return index -> blocks.toBytes(blocks.compute(index));
    }
}
