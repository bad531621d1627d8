package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Workers;
import dev.wearpath.internal.Threads;
import dev.wearpath.life.TargetEstimator;
import dev.wearpath.validation.internal.design.Pairings;
import dev.wearpath.validation.internal.design.StudySize;
import dev.wearpath.validation.internal.storage.Bytes;
import dev.wearpath.validation.internal.storage.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jdk.jfr.FlightRecorder;

/**
 * A whole study as numbered blocks. A block depends on nothing but its index, so it can run anywhere; merged in order
 * into a {@link Tally}, blocks give the same bits wherever they ran. Safe for several threads.
 */
final class Blocks {
    /** A quick replicate costs little more than handing it to a thread. */
    private static final int QUICK_PER_BLOCK = 32;

    private final Setup setup;
    private final long seed;
    private final List<Replicates> scenarios = new ArrayList<>();
    private final StudySize size;
    private final int perBlock;
    private final String fingerprint;

    Blocks(MonteCarloStudy study, long seed) {
        this.seed = seed;
        setup = study.setup;
        size = new StudySize(setup.replicates, setup.dataSets());
        Pairings pairings = setup.pairings();
        for (Scenario scenario : setup.scenarios()) {
            Replicates work = Replicates.of(setup, pairings, scenario, seed);
            size.add(work.mechanism().size(), work.comparison().cells().size());
            scenarios.add(work);
        }
        perBlock = pairings.areQuick() ? Integer.highestOneBit(Math.max(1, QUICK_PER_BLOCK / scenarios.size())) : 1;
        fingerprint = fingerprint(pairings);
    }

    /** Stored work carries it, so what goes in, and in which order, must not change. */
    private String fingerprint(Pairings pairings) {
        Fingerprint print = new Fingerprint();
        print.add(seed, setup.replicates, setup.level, setup.widths, setup.targets, setup.quantities);
        setup.rule.limits().forEach((measure, limit) -> print.add(measure, limit));
        setup.mechanism.parameters().ifPresent(truth -> print.model(truth.model()));
        setup.model().ifPresent(print::model);
        for (Pairings.Pairing pairing : pairings.kept()) {
            print.add("estimator", pairing.estimator().name(), Fingerprint.settings(pairing.estimator()));
            pairing.intervals().forEach(interval -> print.add(interval.name(), Fingerprint.settings(interval)));
        }
        for (TargetEstimator estimator : pairings.ofTargets()) {
            print.add("estimator of targets", estimator.name(), Fingerprint.settings(estimator));
        }
        for (Replicates work : scenarios) {
            print.add("scenario", work.scenario().label());
            work.mechanism().describe(print);
        }
        return print.hex();
    }

    Setup setup() {
        return setup;
    }

    long seed() {
        return seed;
    }

    /** How many blocks there are, if the stopping rule doesn't end the study sooner. */
    long count() {
        return (setup.replicates + perBlock - 1) / perBlock;
    }

    /** A hash, in hexadecimal, of all that decides the result. */
    String fingerprint() {
        return fingerprint;
    }

    Block compute(long index) {
        return FlightRecorder.isInitialized() ? BlockEvent.around(scenarios.size(), () -> block(index)) : block(index);
    }

    private Block block(long index) {
        Objects.checkIndex(index, count());
        List<Replicate> replicates = new ArrayList<>();
        for (long r = index * perBlock; r < Math.min(setup.replicates, (index + 1) * perBlock); r++) {
            for (Replicates scenario : scenarios) {
                replicates.add(scenario.replicate(r));
            }
        }
        return new Block(index, replicates);
    }

    Replicate replay(int scenario, long replicate) {
        return scenarios.get(scenario).replicate(replicate);
    }

    /** A tally of no blocks. */
    Tally newTally() {
        return new Tally(setup, scenarios);
    }

    /** Has the study's engine compute the blocks that a tally lacks; {@code merge} must add each to the tally. */
    void complete(Tally tally, Consumer<Block> merge) {
        setup.progress.update(tally.replicates(), setup.replicates);
        if (!tally.isDone()) {
            setup.engine.run(this, tally.blocks(), block -> {
                merge.accept(block);
                setup.progress.update(tally.replicates(), setup.replicates);
                return !tally.isDone();
            });
        }
    }

    /** The {@link Engine} of this machine's threads. */
    void computeHere(long first, Predicate<Block> wantsMore) {
        try {
            Workers.inOrder(
                    count() - first,
                    Threads.fitting(setup.threads, size.bytesPerThread()),
                    i -> compute(first + i),
                    block -> {
                        if (!wantsMore.test(block)) {
                            throw new Done();
                        }
                    });
        } catch (Done e) {
            // The blocks that were begun ahead are dropped.
        }
    }

    byte[] toBytes(Block block) {
        return Bytes.seal(Bytes.BLOCK, fingerprint, out -> {
            out.writeLong(block.index());
            out.writeInt(block.replicates().size());
            for (Replicate replicate : block.replicates()) {
                ReplicateBytes.write(out, replicate);
            }
        });
    }

    byte[] toBytes(Tally tally) {
        return Bytes.seal(Bytes.TALLY, fingerprint, tally::write);
    }

    /** Refuses, with an {@link InvalidInputException}, bytes that are damaged or from another study. */
    Block readBlock(byte[] bytes) {
        return Bytes.open(bytes, Bytes.BLOCK, fingerprint, in -> {
            long index = in.readLong();
            List<Replicate> replicates = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                replicates.add(ReplicateBytes.read(in, scenarios.get(replicates.size() % scenarios.size())));
            }
            return new Block(index, replicates);
        });
    }

    /** Refuses, with an {@link InvalidInputException}, bytes that are damaged or from another study. */
    Tally readTally(byte[] bytes) {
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
