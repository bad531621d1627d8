package dev.wearpath.validation.internal;

import dev.wearpath.validation.Replicate;
import java.util.List;

/**
 * Some consecutive replicates of every scenario.
 *
 * @param replicates by replicate, then scenario
 */
public record Block(long index, List<Replicate> replicates) {
    public Block {
        replicates = List.copyOf(replicates);
    }
}
