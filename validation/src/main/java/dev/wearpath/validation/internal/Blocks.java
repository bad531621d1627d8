package dev.wearpath.validation.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Workers;
import dev.wearpath.internal.Threads;
import dev.wearpath.validation.Replicate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import jdk.jfr.FlightRecorder;

/**
 * A whole study as numbered blocks. A block depends on nothing but its index, so it can run anywhere; merged in order
 * into a {@link Tally}, blocks give the same bits wherever they ran. Safe for several threads.
 */
public final class Blocks {
    /** A quick replicate costs little more than handing it to a thread. */
    private static final int QUICK_PER_BLOCK = 32;

    private final Setup setup;
    private final List<Replicates> scenarios;
    private final StudySize size;
    private final int perBlock;
    private final String fingerprint;

    public Blocks(Divisible study, long seed) {
        setup = study.setup.get();
        size = new StudySize(setup);
        scenarios = setup.scenarios().stream()
                .map(s -> Replicates.of(setup, s, seed, size))
                .toList();
        perBlock = setup.pairings().areQuick()
                ? Integer.highestOneBit(Math.max(1, QUICK_PER_BLOCK / scenarios.size()))
                : 1;
        fingerprint = Fingerprint.of(setup, seed);
    }

    /** How many blocks there are, if the stopping rule doesn't end the study sooner. */
    public long count() {
        return (setup.replicates() + perBlock - 1) / perBlock;
    }

    /** The most replicates of each scenario. */
    public long replicates() {
        return setup.replicates();
    }

    /** A hash, in hexadecimal, of all that decides the result. */
    public String fingerprint() {
        return fingerprint;
    }

    public Block compute(long index) {
        return FlightRecorder.isInitialized() ? BlockEvent.around(scenarios.size(), () -> block(index)) : block(index);
    }

    private Block block(long index) {
        Objects.checkIndex(index, count());
        List<Replicate> replicates = new ArrayList<>();
        for (long r = index * perBlock; r < Math.min(setup.replicates(), (index + 1) * perBlock); r++) {
            for (Replicates scenario : scenarios) {
                replicates.add(scenario.replicate(r));
            }
        }
        return new Block(index, replicates);
    }

    public Replicate replay(int scenario, long replicate) {
        Setup.requireIndices(scenario, scenarios.size(), replicate);
        return scenarios.get(scenario).replicate(replicate);
    }

    /** A tally of no blocks. */
    public Tally newTally() {
        return new Tally(setup, scenarios);
    }

    /** Computes and merges the blocks that a tally lacks; {@code merged} hears of each, on the calling thread. */
    public void run(Tally tally, int threads, Consumer<Block> merged) {
        if (tally.isDone()) {
            return;
        }
        long first = tally.blocks();
        try {
            Workers.inOrder(
                    count() - first,
                    Threads.fitting(threads, size.bytesPerThread()),
                    i -> compute(first + i),
                    block -> {
                        tally.merge(block);
                        merged.accept(block);
                        if (tally.isDone()) {
                            throw new Done();
                        }
                    });
        } catch (Done e) {
            // The blocks that were begun ahead are dropped.
        }
    }

    public byte[] toBytes(Block block) {
        return Bytes.seal(Bytes.BLOCK, fingerprint, out -> {
            out.writeLong(block.index());
            out.writeInt(block.replicates().size());
            for (Replicate replicate : block.replicates()) {
                Bytes.write(out, replicate);
            }
        });
    }

    public byte[] toBytes(Tally tally) {
        return Bytes.seal(Bytes.TALLY, fingerprint, tally::write);
    }

    /** Refuses, with an {@link InvalidInputException}, bytes that are damaged or from another study. */
    public Block readBlock(byte[] bytes) {
        return Bytes.open(bytes, Bytes.BLOCK, fingerprint, in -> {
            long index = in.readLong();
            List<Replicate> replicates = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                replicates.add(Bytes.replicate(in, scenarios.get(replicates.size() % scenarios.size())));
            }
            return new Block(index, replicates);
        });
    }

    /** Refuses, with an {@link InvalidInputException}, bytes that are damaged or from another study. */
    public Tally readTally(byte[] bytes) {
        return Bytes.open(bytes, Bytes.TALLY, fingerprint, in -> {
            Tally tally = newTally();
            tally.read(in);
            return tally;
        });
    }

    private static final class Done extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
