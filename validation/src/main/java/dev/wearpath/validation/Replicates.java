package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.simulation.internal.RandomStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The work of a study: simulate, fit and record. A block depends on nothing but its index, so it can run anywhere.
 *
 * @param model the model to fit; the true parameters never reach an estimator
 */
record Replicates(DegradationModel model, Simulation simulation, Comparison comparison, long seed, long count) {
    /** A quick replicate costs little more than handing it to a thread. */
    private static final int QUICK_PER_BLOCK = 32;

    // A replicate's seeds. Methods share theirs, so that adding one to a study changes no other's result.
    private static final int DATA = 0;
    private static final int FIT = 1;
    private static final int INTERVAL = 2;

    static DegradationData data(Simulation simulation, long seed, long replicate) {
        return simulation.data(seedFor(DATA, seed, replicate));
    }

    long blocks() {
        return (count + perBlock() - 1) / perBlock();
    }

    /** One tally for each replicate, so that the size of a block has no effect on the sums. */
    List<StudyTally> block(long index) {
        return LongStream.range(index * perBlock(), Math.min(count, (index + 1) * perBlock()))
                .mapToObj(this::replicate)
                .toList();
    }

    private int perBlock() {
        return comparison.pairings().areQuick() ? QUICK_PER_BLOCK : 1;
    }

    private StudyTally replicate(long replicate) {
        StudyTally tally = new StudyTally(comparison);
        DegradationData data = data(simulation, seed, replicate);
        Iterator<MethodTally> methods = tally.methods().iterator();
        for (Pairings.Pairing pairing : comparison.pairings().kept()) {
            estimate(pairing, data, replicate, methods);
        }
        return tally;
    }

    private void estimate(
            Pairings.Pairing pairing, DegradationData data, long replicate, Iterator<MethodTally> methods) {
        Fit fit;
        try {
            fit = pairing.estimator().fit(model, data, seedFor(FIT, seed, replicate));
        } catch (ComputationException | InvalidInputException e) {
            pairing.intervals().forEach(interval -> methods.next().fail(replicate, e));
            return;
        }
        long intervalSeed = seedFor(INTERVAL, seed, replicate);
        for (IntervalMethod interval : pairing.intervals()) {
            MethodTally method = methods.next();
            try {
                method.add(interval.place(
                        fit, comparison.quantities(), comparison.trueValues(), comparison.level(), intervalSeed));
            } catch (ComputationException | InvalidInputException e) {
                method.fail(replicate, e);
            }
        }
    }

    private static long seedFor(int use, long seed, long replicate) {
        return RandomStream.seed(RandomStream.seed(seed, replicate), use);
    }
}
