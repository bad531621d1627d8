package dev.wearpath.cli.internal.cluster;

import dev.wearpath.Progress;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.internal.Block;
import dev.wearpath.validation.internal.Blocks;
import dev.wearpath.validation.internal.Tally;
import java.util.List;
import java.util.function.Consumer;

/** Computes the blocks of a Monte Carlo study. Every engine gives the same result. */
public interface Engine {
    /** On this machine. */
    static Engine local(int threads) {
        return (blocks, tally, merged) -> blocks.run(tally, threads, merged);
    }

    /** On other machines, which rebuild the study from its text. */
    static Engine on(Cluster cluster, String study, long seed) {
        return new Waves(cluster, study, seed);
    }

    /** Computes and merges, in order, the blocks that a tally lacks. */
    void run(Blocks blocks, Tally tally, Consumer<Block> merged);

    /** A whole study, with no checkpoints. */
    default List<Performance> runAll(MonteCarloStudy study, long seed, Progress progress) {
        Blocks blocks = new Blocks(study, seed);
        Tally tally = blocks.newTally();
        progress.update(0, blocks.replicates());
        run(blocks, tally, block -> progress.update(tally.replicates(), blocks.replicates()));
        return tally.performances();
    }
}
