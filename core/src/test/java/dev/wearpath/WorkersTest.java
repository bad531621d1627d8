package dev.wearpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void mergesInOrderThoughALaterBlockFinishesFirst() {
        CompletableFuture<Long> thirdBegun = new CompletableFuture<Long>().orTimeout(30, TimeUnit.SECONDS);
        LongFunction<Long> work = block -> {
            if (block == 0) {
                thirdBegun.join();
            } else if (block == 2) {
                thirdBegun.complete(block);
            }
            return block;
        };
        List<Long> merged = new ArrayList<>();

        Workers.inOrder(4, 2, work, merged::add);

        assertThat(merged).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void holdsOnlyAFewBlocksAtOnce() {
        AtomicLong held = new AtomicLong();
        List<Long> counts = new ArrayList<>();

        Workers.inOrder(2000, 3, block -> held.incrementAndGet(), block -> counts.add(held.getAndDecrement()));

        assertThat(counts).hasSize(2000).allMatch(count -> count <= 12);
    }

    @Test
    void theFirstFailureInOrderEndsTheRun() {
        LongFunction<Long> work = block -> {
            if (block >= 3) {
                throw new ArithmeticException("block " + block);
            }
            return block;
        };
        List<Long> merged = new ArrayList<>();

        assertThatThrownBy(() -> Workers.inOrder(Long.MAX_VALUE, 4, work, merged::add))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("block 3");
        assertThat(merged).containsExactly(0L, 1L, 2L);
    }

    @Test
    void anInterruptEndsTheRun() {
        for (int threads : List.of(1, 2)) {
            assertThatThrownBy(() -> Workers.inOrder(
                            100,
                            threads,
                            block -> block,
                            block -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void nestedWorkRunsOnTheCallersPoolEvenIfThatHasOneThread() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor(task -> new Thread(task, "mine"));
        try {
            List<List<String>> names = pool.submit(() -> Workers.using(
                            pool,
                            () -> Workers.map(
                                    List.of(1, 2, 3),
                                    4,
                                    outer -> Workers.map(
                                            List.of(1, 2),
                                            4,
                                            inner -> Thread.currentThread().getName()))))
                    .get(30, TimeUnit.SECONDS);

            assertThat(names).hasSize(3).containsOnly(List.of("mine", "mine"));
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void asksTheCallersPoolForAllButOneOfTheThreads() {
        List<Runnable> asked = new ArrayList<>();

        assertThat(Workers.using(asked::add, () -> Workers.map(List.of(1, 2, 3, 4), 3, n -> n * n)))
                .containsExactly(1, 4, 9, 16);
        assertThat(asked).hasSize(2);
    }
}
