package dev.wearpath.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class OrderedBlocksTest {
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

        OrderedBlocks.run(4, 2, work, merged::add);

        assertThat(merged).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void holdsOnlyAFewBlocksAtOnce() {
        AtomicLong held = new AtomicLong();
        List<Long> counts = new ArrayList<>();

        OrderedBlocks.run(2000, 3, block -> held.incrementAndGet(), block -> counts.add(held.getAndDecrement()));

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

        assertThatThrownBy(() -> OrderedBlocks.run(Long.MAX_VALUE, 4, work, merged::add))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("block 3");
        assertThat(merged).containsExactly(0L, 1L, 2L);
    }

    @Test
    void anInterruptEndsTheRun() {
        for (int threads : List.of(1, 2)) {
            assertThatThrownBy(() -> OrderedBlocks.run(
                            100,
                            threads,
                            block -> block,
                            block -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
