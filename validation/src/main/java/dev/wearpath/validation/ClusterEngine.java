package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.Workers;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/** Sends blocks to a cluster in waves, and merges them in order. A wave's size changes no result. */
record ClusterEngine(Cluster cluster, Cluster.Recipe recipe) implements Engine {
    /** Long enough to repay a job's start; short enough that a stopped run loses little. */
    private static final long AIM_NANOS = Duration.ofSeconds(2).toNanos();

    private static final long MOST_BYTES = 32L << 20;

    @Override
    public void run(Blocks blocks, long first, Predicate<Block> wantsMore) {
        Cluster.Task task = task(recipe, blocks.seed(), blocks.fingerprint());
        long perCore = 1;
        long room = Integer.MAX_VALUE;
        for (long next = first; next < blocks.count(); ) {
            Workers.checkCancelled();
            long wanted = Math.min(perCore * Math.max(1, cluster.cores()), room);
            int count = (int) Math.min(wanted, blocks.count() - next);
            long begun = System.nanoTime();
            List<byte[]> wave = cluster.compute(task, next, count);
            long took = System.nanoTime() - begun;
            for (int i = 0; i < count; i++, next++) {
                if (!wantsMore.test(blocks.readBlock(wave.get(i)))) {
                    return;
                }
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

    private static Cluster.Task task(Cluster.Recipe recipe, long seed, String fingerprint) {
        return () -> {
            Blocks blocks = new Blocks(recipe.study(), seed);
            if (!blocks.fingerprint().equals(fingerprint)) {
                throw new ComputationException(
                        "studies differ",
                        "An executor's study differs from the driver's. Build it in the same way, with the same"
                                + " Wearpath and Java, on all machines.");
            }
            return index -> blocks.toBytes(blocks.compute(index));
        };
    }
}
