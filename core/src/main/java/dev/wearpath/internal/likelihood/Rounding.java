package dev.wearpath.internal.likelihood;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a user must be told about rounded readings. */
public final class Rounding {
    /** In cells. It allows for readings that were saved with few digits. */
    private static final double TOLERANCE = 1e-3;

    /** A move of the estimates, in standard errors, that could matter to an interval. */
    private static final double NOTABLE = 0.1;

    private Rounding() {}

    /** Refuses a reading that the gauge can't show. An exact start may lie anywhere. */
    static void requireMultiples(Indicator indicator, List<UnitPath> units, int column, boolean exactAtZero) {
        if (indicator.resolution().isEmpty()) {
            return;
        }
        double resolution = indicator.resolution().getAsDouble();
        for (UnitPath unit : units) {
            for (int k = exactAtZero && unit.schedule().time(0) == 0 ? 1 : 0;
                    k < unit.schedule().size();
                    k++) {
                double cells = unit.reading(column, k) / resolution;
                if (Math.abs(cells - Math.rint(cells)) > TOLERANCE + 4 * Math.ulp(cells)) {
                    throw new InvalidInputException(
                            "indicators." + indicator.name() + ".resolution",
                            "In unit " + unit.id() + ", " + indicator.name() + " reads "
                                    + Words.number(unit.reading(column, k)) + " at time "
                                    + Words.number(unit.schedule().time(k))
                                    + ", which is not a multiple of the resolution " + Words.number(resolution) + ".",
                            "Correct the reading or the resolution.");
                }
            }
        }
    }

    /**
     * A sentence on each rounded indicator's filter, which it checks against a finer one at the estimates.
     *
     * @param form gᵀCg for a gradient g, where C is the estimates' covariance
     */
    public static List<String> notes(
            DegradationModel model, List<Cohort> cohorts, double[] working, ToDoubleFunction<double[]> form) {
        List<String> notes = new ArrayList<>();
        for (int j = 0; j < model.indicators().size(); j++) {
            if (model.indicators().get(j).resolution().isPresent()) {
                notes.add(note(model.indicators().get(j), j, cohorts, working, form));
            }
        }
        return notes;
    }

    private static String note(
            Indicator indicator, int index, List<Cohort> cohorts, double[] working, ToDoubleFunction<double[]> form) {
        double resolution = indicator.resolution().orElseThrow();
        double[] used = new double[working.length];
        double[] finer = new double[working.length];
        double change = 0;
        double variance = 0;
        double squaredWidth = 0;
        for (Cohort cohort : cohorts) {
            Track track = cohort.tracks().get(index);
            int bins = RoundedDensity.bins(track);
            change += new RoundedDensity(track, cohort.units(), 2 * bins).evaluate(working, finer)
                    - new RoundedDensity(track, cohort.units(), bins).evaluate(working, used);
            for (double each : track.moments.variance) {
                variance += cohort.units() * each;
                squaredWidth += cohort.units() * Math.pow(resolution / bins, 2);
            }
        }
        Arrays.setAll(finer, p -> finer[p] - used[p]);
        double move = Math.sqrt(Math.abs(form.applyAsDouble(finer)));
        String note = indicator.name() + " is rounded to " + Words.number(resolution)
                + ", so its likelihood is the probability of its readings, from a filter on a grid. A grid twice as"
                + " fine would move the log-likelihood by " + size(change) + ", and the estimates by " + size(move)
                + " standard errors.";
        return squaredWidth <= variance && move < NOTABLE
                ? note
                : note + " The grid is coarse beside the spread of most steps, so " + indicator.name()
                        + ".sigma may be off. Keep fewer readings, further apart.";
    }

    private static String size(double value) {
        return Math.abs(value) < 1e-3 ? "less than 0.001" : Words.number(Math.abs(value), 2);
    }
}
