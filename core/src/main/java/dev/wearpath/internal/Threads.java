package dev.wearpath.internal;

import dev.wearpath.InvalidInputException;

/** How many threads to ask of {@link dev.wearpath.Workers}. */
public final class Threads {
    private Threads() {}

    /** The default number of threads. */
    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The count, if it is a number of threads. */
    public static int requireThreads(int count) {
        if (count < 1) {
            throw new InvalidInputException("threads", "There cannot be " + count + " threads.", "Give 1 or more.");
        }
        return count;
    }

    /** At most so many threads, and fewer if they would fill over half of the heap. */
    public static int fitting(int threads, double bytesEach) {
        return (int) Math.max(1, Math.min(threads, 0.5 * Runtime.getRuntime().maxMemory() / bytesEach));
    }
}
