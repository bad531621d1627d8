package dev.wearpath.cli.internal.cluster;

import dev.wearpath.validation.internal.Block;
import dev.wearpath.validation.internal.Blocks;
import dev.wearpath.validation.internal.Tally;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Sends blocks to a cluster in waves, and merges them in order. A wave's size changes no result. */
record Waves(Cluster cluster, String study, long seed) implements Engine {
    /** Long enough to repay a job's start; short enough that a stopped run loses little. */
    private static final long AIM_NANOS = Duration.ofSeconds(2).toNanos();

    private static final long MOST_BYTES = 32L << 20;

    @Override
    public void run(Blocks blocks, Tally tally, Consumer<Block> merged) {
        Shipment shipment = new Shipment(study, seed, blocks.fingerprint());
        long perCore = 1;
        long room = Integer.MAX_VALUE;
        while (!tally.isDone()) {
            long wanted = Math.min(perCore * cluster.cores(), room);
            int count = (int) Math.min(wanted, blocks.count() - tally.blocks());
            long begun = System.nanoTime();
            List<byte[]> wave = cluster.compute(shipment, tally.blocks(), count);
            long took = System.nanoTime() - begun;
            for (int i = 0; i < count && !tally.isDone(); i++) {
                Block block = blocks.readBlock(wave.get(i));
                tally.merge(block);
                merged.accept(block);
            }
            int largest = wave.stream().mapToInt(bytes -> bytes.length).max().orElseThrow();
            room = Math.max(1, MOST_BYTES / largest);
            if (took < AIM_NANOS) {
                perCore = Math.min(2 * perCore, room);
            } else if (took > 2 * AIM_NANOS) {
                perCore = Math.max(1, perCore / 2);
            }
        }
    }
}
