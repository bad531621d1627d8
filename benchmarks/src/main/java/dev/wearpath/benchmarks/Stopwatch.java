package dev.wearpath.benchmarks;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Times warm work. It warms up for so many seconds, and then measures for as many. */
record Stopwatch(double seconds) {
    // Results are stored here so that the compiler can't drop the work.
    @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"})
    private static volatile @Nullable Object sink;

    /** The mean seconds of a call; each call gets a new seed. */
    double time(LongFunction<?> work) {
        double mean = 0;
        long seed = 1;
        for (int round = 0; round < 2; round++) {
            long start = System.nanoTime();
            int calls = 0;
            do {
                sink = work.apply(seed++);
                calls++;
            } while (since(start) < seconds);
            mean = since(start) / calls;
        }
        return mean;
    }

    /** The seconds of one bare call, which needs far less warming. */
    double time(Primitive primitive) {
        return new Stopwatch(seconds / 8).time(primitive::batch) / Primitive.CALLS;
    }

    static double since(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
