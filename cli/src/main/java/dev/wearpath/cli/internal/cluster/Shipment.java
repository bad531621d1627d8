package dev.wearpath.cli.internal.cluster;

import dev.wearpath.ComputationException;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.internal.Blocks;
import java.io.Serializable;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * All that another machine needs to compute the blocks of a study's own test.
 *
 * @param study a study's text, with its parameters and without files
 * @param fingerprint of the blocks where they were sent from
 */
public record Shipment(String study, long seed, String fingerprint) implements Serializable {
    /** Rebuilds the study from its text, and gives each block's bytes from its index. */
    public LongFunction<byte[]> open(Function<String, MonteCarloStudy> reader) {
        Blocks blocks = new Blocks(reader.apply(study), seed);
        if (!blocks.fingerprint().equals(fingerprint)) {
            throw new ComputationException(
                    "studies differ",
                    "An executor's study differs from the driver's. Use the same Wearpath and Java on all machines.");
        }
        return index -> blocks.toBytes(blocks.compute(index));
    }
}
