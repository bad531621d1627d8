package dev.wearpath.simulation.internal;

import dev.wearpath.InvalidInputException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Computes numbered blocks in parallel and hands them over in order. If the blocks are cut without regard to the number
 * of threads, the merged result has the same bits on any number.
 */
public final class OrderedBlocks {
    private static final int MAX_THREADS = 256;

    /** Enough that one slow block seldom leaves a thread idle. */
    private static final int BLOCKS_AHEAD_PER_THREAD = 4;

    private OrderedBlocks() {}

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

    /**
     * Runs blocks 0 to {@code blocks} − 1, of which only a few for each thread are held at once. The first block in
     * order that throws ends the run with its exception.
     *
     * @param work computes a block, on any thread
     * @param merge receives each block in order, on the calling thread
     * @throws CancellationException if the calling thread is interrupted
     */
    public static <T> void run(long blocks, int threads, LongFunction<? extends T> work, Consumer<? super T> merge) {
        int workers = (int) Math.min(Math.min(requireThreads(threads), MAX_THREADS), blocks);
        if (workers <= 1) {
            for (long block = 0; block < blocks; block++) {
                requireNotInterrupted();
                merge.accept(work.apply(block));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(workers, OrderedBlocks::worker);
        try {
            Queue<Future<T>> pending = new ArrayDeque<>();
            long next = 0;
            while (next < blocks || !pending.isEmpty()) {
                while (next < blocks && pending.size() < workers * BLOCKS_AHEAD_PER_THREAD) {
                    long block = next++;
                    pending.add(pool.submit(() -> work.apply(block)));
                }
                requireNotInterrupted();
                merge.accept(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> block) {
        try {
            return block.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    private static void requireNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("The computation was interrupted.");
    }

    private static Thread worker(Runnable task) {
        Thread thread = new Thread(task, "wearpath-worker");
        thread.setDaemon(true);
        return thread;
    }
}
