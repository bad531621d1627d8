package dev.wearpath.validation.internal;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Quantity;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.Placement;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.sampling.TestSize;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.validation.Replicate;
import dev.wearpath.validation.Scenario;
import java.util.ArrayList;
import java.util.List;

/**
 * The work of one scenario: simulate, fit and record. Seeds don't depend on the scenario, so all share their draws.
 *
 * @param model the model to fit; the true parameters never reach an estimator
 */
record Replicates(
        Scenario scenario,
        DegradationModel model,
        Simulation simulation,
        Comparison comparison,
        boolean widths,
        long seed) {
    // A replicate's seeds. Methods share theirs, so that adding one to a study changes no other's result.
    private static final int DATA = 0;
    private static final int FIT = 1;
    private static final int INTERVAL = 2;

    static Replicates of(Setup setup, Scenario scenario, long seed, StudySize size) {
        Parameters truth;
        TestPlan test;
        Simulation simulation;
        try {
            truth = setup.truth(scenario);
            test = setup.test(scenario);
            simulation = Simulation.of(truth, test);
            if (setup.fitted() == null && !scenario.settings().isEmpty()) {
                FisherInformation.expected(truth, test);
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(p -> new Problem("validate.vary", "With " + scenario.label() + ": " + p.cause(), p.mend()))
                    .toList());
        }
        Comparison comparison = Comparison.of(truth, setup);
        size.add(TestSize.of(truth, test), comparison.rows());
        return new Replicates(scenario, setup.model(), simulation, comparison, setup.widths(), seed);
    }

    static DegradationData data(Simulation simulation, long seed, long replicate) {
        return simulation.data(seedFor(DATA, seed, replicate));
    }

    Replicate replicate(long index) {
        DegradationData data = data(simulation, seed, index);
        List<Replicate.Row> rows = new ArrayList<>();
        for (Pairings.Pairing pairing : comparison.pairings().kept()) {
            Fit fit;
            try {
                fit = pairing.estimator().fit(model, data, seedFor(FIT, seed, index));
            } catch (ComputationException | InvalidInputException e) {
                pairing.intervals().forEach(interval -> fail(rows, e));
                continue;
            }
            for (IntervalMethod interval : pairing.intervals()) {
                try {
                    List<Placement> placements = place(interval, fit, seedFor(INTERVAL, seed, index));
                    for (int q = 0; q < comparison.quantities().size(); q++) {
                        Placement placement = placements.get(q);
                        rows.add(comparison.row(rows.size(), placement.estimate(), placement.side(), null, null));
                    }
                } catch (ComputationException | InvalidInputException e) {
                    fail(rows, e);
                }
            }
        }
        return new Replicate(scenario.index(), index, rows);
    }

    private List<Placement> place(IntervalMethod interval, Fit fit, long intervalSeed) {
        List<Quantity> quantities = comparison.quantities();
        if (!widths && comparison.truth().size() == quantities.size()) {
            return interval.place(fit, quantities, comparison.trueValues(), comparison.level(), intervalSeed);
        }
        Estimates estimates = interval.estimates(fit, quantities, comparison.level(), intervalSeed);
        List<Placement> placements = new ArrayList<>();
        for (Quantity quantity : quantities) {
            Estimate estimate = estimates.get(quantity.name());
            Double truth = comparison.truth().get(quantity.name());
            placements.add(truth == null ? new Placement(estimate, null) : Placement.of(estimate, truth));
        }
        return placements;
    }

    private void fail(List<Replicate.Row> rows, RuntimeException failure) {
        String reason = failure instanceof ComputationException computation ? computation.reason() : Pairings.REFUSED;
        for (int q = 0; q < comparison.quantities().size(); q++) {
            rows.add(comparison.row(rows.size(), null, null, reason, String.valueOf(failure.getMessage())));
        }
    }

    private static long seedFor(int use, long seed, long replicate) {
        return RandomStream.seed(RandomStream.seed(seed, replicate), use);
    }
}
