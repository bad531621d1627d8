package dev.wearpath.internal.fit;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.likelihood.RoundedFilter;
import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.sampling.TestSampler;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.Arrays;
import java.util.List;

/** The expected information of one rounded indicator: the mean outer product of simulated units' scores. */
final class RoundedInformation {
    private static final int UNITS = 4000;

    /** The same for every design, so that their differences are less noisy than they are. */
    private static final long SEED = 1;

    private static final int FEWEST_BINS = 3;
    private static final int MOST_BINS = 64;

    private RoundedInformation() {}

    static List<String> notes(DegradationModel model) {
        return model.indicators().stream()
                .filter(indicator -> indicator.resolution().isPresent())
                .map(indicator -> "The information in the rounded readings of " + indicator.name()
                        + " comes from 4,000 simulated units for each group, so a variance is uncertain by 2% or more.")
                .toList();
    }

    /** For a model with that indicator alone. */
    static double[][] ofUnit(Parameters parameters, Loading loading, double[] times) {
        DegradationModel model = parameters.model();
        Indicator indicator = model.indicators().get(0);
        double[] working = Layout.of(model).working(parameters.values());
        Track track = new Track(model, 0, loading, times, true, 0);
        track.moments.compute(working);
        RoundedFilter filter = new RoundedFilter(track, bins(track, indicator));
        if (!filter.moveTo(working)) {
            throw failure(indicator);
        }
        double[][] matrix = new double[working.length][working.length];
        double[] wear = new double[track.size()];
        double[] score = new double[working.length];
        new TestSampler(parameters, TestPlan.of(new TestGroup(UNITS, loading, Schedule.at(times))))
                .forEachUnit(SEED, unit -> {
                    Arrays.setAll(wear, k -> indicator.direction() * (unit.reading(0, k + 1) - unit.reading(0, k)));
                    Arrays.fill(score, 0);
                    filter.unit(wear, 0, score);
                    for (int p = 0; p < score.length; p++) {
                        if (!Double.isFinite(score[p])) {
                            throw failure(indicator);
                        }
                        for (int q = 0; q < score.length; q++) {
                            matrix[p][q] += score[p] * score[q] / UNITS;
                        }
                    }
                });
        return matrix;
    }

    /** Bins of half a step's spread err far less than the simulation does. */
    private static int bins(Track track, Indicator indicator) {
        double spread =
                Math.sqrt(Arrays.stream(track.moments.variance).average().orElseThrow());
        double wanted = Math.ceil(2 * indicator.resolution().orElseThrow() / spread);
        if (wanted > 4 * MOST_BINS) {
            throw failure(indicator);
        }
        return (int) Math.max(FEWEST_BINS, Math.min(MOST_BINS, wanted));
    }

    private static ComputationException failure(Indicator indicator) {
        return new ComputationException(
                "no information",
                "The information in the rounded readings of " + indicator.name()
                        + " cannot be computed: its steps are too small or too even beside the resolution."
                        + " Check its parameters, or inspect less often.");
    }
}
