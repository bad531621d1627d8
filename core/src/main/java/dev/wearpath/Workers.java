package dev.wearpath;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * The threads on which all parallel work runs: one shared pool, or the caller's own. Results never depend on either.
 *
 * <pre>{@code
 * Performance result = Workers.using(myPool, () -> study.run(seed));
 * }</pre>
 *
 * <p>To cancel any long work, interrupt the thread that called it, as {@link Future#cancel} does. The call then ends in
 * a {@link CancellationException}.
 */
public final class Workers {
    private static final int MOST_THREADS = 256;

    /** Enough that one slow block seldom leaves a thread idle. */
    private static final int BLOCKS_AHEAD_PER_THREAD = 4;

    private static final Executor SHARED = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "wearpath-worker");
        thread.setDaemon(true);
        return thread;
    });

    private static final ThreadLocal<Executor> POOL = ThreadLocal.withInitial(() -> SHARED);

    private Workers() {}

    /** Does work on the calling thread, with whatever it does in parallel on the given pool, of any size. */
    public static <T> T using(Executor pool, Supplier<T> work) {
        Executor before = POOL.get();
        POOL.set(Objects.requireNonNull(pool));
        try {
            return work.get();
        } finally {
            POOL.set(before);
        }
    }

    /** A function of each item, in the items' order. The first failure in that order is thrown as it is. */
    public static <T, R> List<R> map(List<T> items, int threads, Function<? super T, ? extends R> work) {
        List<R> results = new ArrayList<>();
        Workers.<R>run(items.size(), threads, items.size(), i -> work.apply(items.get((int) i)), results::add);
        return Collections.unmodifiableList(results);
    }

    /**
     * Computes blocks 0 to {@code blocks} − 1, of which only a few for each thread are held at once. The first block in
     * order that throws ends the run with its exception.
     *
     * @param work computes a block, on any thread
     * @param merge receives each block in order, on the calling thread
     */
    public static <T> void inOrder(
            long blocks, int threads, LongFunction<? extends T> work, Consumer<? super T> merge) {
        run(blocks, threads, BLOCKS_AHEAD_PER_THREAD * Math.min(threads, MOST_THREADS), work, merge);
    }

    /** Throws a {@link CancellationException} if this thread has been interrupted. For long loops. */
    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
    }

    /** The caller is one of the threads, so nested work ends even on a pool that has no thread to spare. */
    private static <T> void run(
            long blocks, int threads, int ahead, LongFunction<? extends T> work, Consumer<? super T> merge) {
        if (threads < 1) {
            throw new InvalidInputException("threads", "There cannot be " + threads + " threads.", "Give 1 or more.");
        }
        Executor pool = POOL.get();
        Semaphore helpers = new Semaphore((int) Math.min(Math.min(threads, MOST_THREADS), blocks) - 1);
        Queue<FutureTask<T>> pending = new ArrayDeque<>();
        Queue<FutureTask<T>> unstarted = new ConcurrentLinkedQueue<>();
        Runnable help = () -> {
            for (Runnable task = unstarted.poll(); task != null; task = unstarted.poll()) {
                task.run();
            }
            helpers.release();
        };
        try {
            for (long next = 0; next < blocks || !pending.isEmpty(); pending.remove()) {
                while (next < blocks && pending.size() < ahead) {
                    long block = next++;
                    FutureTask<T> task = new FutureTask<>(() -> using(pool, () -> work.apply(block)));
                    pending.add(task);
                    unstarted.add(task);
                    if (helpers.tryAcquire()) {
                        offer(pool, help);
                    }
                }
                merge.accept(await(pending.element(), unstarted));
            }
        } finally {
            unstarted.clear();
            pending.forEach(task -> task.cancel(true));
        }
    }

    private static void offer(Executor pool, Runnable help) {
        try {
            pool.execute(help);
        } catch (RejectedExecutionException full) {
            // The caller does the work instead.
        }
    }

    private static <T> T await(Future<T> block, Queue<FutureTask<T>> unstarted) {
        checkCancelled();
        while (!block.isDone()) {
            Runnable task = unstarted.poll();
            if (task == null) {
                break;
            }
            task.run();
            checkCancelled();
        }
        try {
            return block.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("The computation was cancelled.");
    }
}
