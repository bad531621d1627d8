package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.simulation.internal.RandomStream;

/**
 * The work of a study: simulate, fit and record. A block depends on nothing but its index, so it can run anywhere.
 *
 * @param model the model to fit; the true parameters never reach an estimator
 */
record Replicates(DegradationModel model, Simulation simulation, Comparison comparison, long seed, long count) {
    /** Fixed, so that sums are formed in one order on any number of threads. */
    private static final int PER_BLOCK = 32;

    // A replicate's seeds. Methods share theirs, so that adding one to a study changes no other's result.
    private static final int DATA = 0;
    private static final int FIT = 1;
    private static final int INTERVAL = 2;

    static DegradationData data(Simulation simulation, long seed, long replicate) {
        return simulation.data(seedFor(DATA, seed, replicate));
    }

    long blocks() {
        return (count + PER_BLOCK - 1) / PER_BLOCK;
    }

    StudyTally block(long index) {
        StudyTally tally = new StudyTally(comparison);
        long end = Math.min(count, (index + 1) * PER_BLOCK);
        for (long replicate = index * PER_BLOCK; replicate < end; replicate++) {
            DegradationData data = data(simulation, seed, replicate);
            for (int e = 0; e < comparison.estimators().size(); e++) {
                estimate(e, data, replicate, tally);
            }
        }
        return tally;
    }

    private void estimate(int estimator, DegradationData data, long replicate, StudyTally tally) {
        Fit fit;
        try {
            fit = comparison.estimators().get(estimator).fit(model, data, seedFor(FIT, seed, replicate));
        } catch (ComputationException | InvalidInputException e) {
            for (int i = 0; i < comparison.intervals().size(); i++) {
                tally.method(estimator, i).fail(replicate, e);
            }
            return;
        }
        long intervalSeed = seedFor(INTERVAL, seed, replicate);
        for (int i = 0; i < comparison.intervals().size(); i++) {
            IntervalMethod interval = comparison.intervals().get(i);
            MethodTally method = tally.method(estimator, i);
            try {
                method.add(interval.estimates(fit, comparison.quantities(), comparison.level(), intervalSeed));
            } catch (ComputationException | InvalidInputException e) {
                method.fail(replicate, e);
            }
        }
    }

    private static long seedFor(int use, long seed, long replicate) {
        return RandomStream.seed(RandomStream.seed(seed, replicate), use);
    }
}
