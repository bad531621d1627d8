package dev.wearpath.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How estimators and intervals behaved in a {@link MonteCarloStudy}. The measures and their Monte Carlo standard errors
 * are those of Morris, White and Crowther (2019).
 *
 * @param replicates the number of simulated tests
 * @param level the intervals' nominal level
 * @param rows by estimator, then interval, then the model's parameters and the targets
 * @param failures the replicates that gave no result, by method and reason
 * @param notes sentences on the failures, and on each measure that leaves out other replicates
 * @param scenario the combination that was simulated
 * @param sample the first replicates, for plots: 2,000, or fewer in a study of over 100 rows in all
 */
public record Performance(
        long replicates,
        double level,
        List<Row> rows,
        List<Failure> failures,
        List<String> notes,
        Scenario scenario,
        List<Replicate> sample) {
    /** Copies the lists. */
    public Performance {
        rows = List.copyOf(rows);
        failures = List.copyOf(failures);
        notes = List.copyOf(notes);
        sample = List.copyOf(sample);
    }

    /**
     * One quantity under one estimator and interval. A measure is null if no replicate defines it.
     *
     * @param estimator the estimator's name
     * @param interval the interval method's name
     * @param name the parameter or target
     * @param truth its true value; infinite for a life that is never reached, and null if the true model lacks it
     * @param replicates the number of simulated tests, with the failed ones
     * @param failed those in which the fit or the interval method failed; no measure counts them
     * @param bias the mean of the finite estimates, less the truth
     * @param empiricalSe the standard deviation of the finite estimates
     * @param modelSe the root mean square of the standard errors that the method gave
     * @param rmse the root mean square error of the finite estimates
     * @param coverage the share of the intervals given that hold the truth
     * @param relativeBias the bias divided by the truth
     * @param mse the mean square error of the finite estimates
     * @param missBelow the share of the intervals with the truth below their lower limit
     * @param missAbove the share with the truth above their upper limit
     * @param biasEliminatedCoverage the share that hold the mean estimate; it needs limits
     * @param width the mean width of the bounded intervals; it needs limits
     * @param relativePrecision the gain in precision over the first estimator, in percent; null for that one
     */
    public record Row(
            String estimator,
            String interval,
            String name,
            @Nullable Double truth,
            long replicates,
            long failed,
            @Nullable Measure bias,
            @Nullable Measure empiricalSe,
            @Nullable Measure modelSe,
            @Nullable Measure rmse,
            @Nullable Measure coverage,
            @Nullable Measure relativeBias,
            @Nullable Measure mse,
            @Nullable Measure missBelow,
            @Nullable Measure missAbove,
            @Nullable Measure biasEliminatedCoverage,
            @Nullable Measure width,
            @Nullable Measure relativePrecision) {}

    /**
     * The replicates in which a method failed for one reason. A failed fit counts under each of its intervals.
     *
     * @param estimator the estimator's name
     * @param interval the interval method's name
     * @param reason a few fixed words, such as "no convergence"
     * @param count how many replicates
     * @param firstReplicate the first of them, counted from 0, for {@link MonteCarloStudy#data}
     * @param message what the first of them reported
     */
    public record Failure(
            String estimator, String interval, String reason, long count, long firstReplicate, String message) {}

    /** A quantity's row under the first estimator and interval. */
    public Row row(String name) {
        return row(rows.get(0).estimator(), rows.get(0).interval(), name);
    }

    /** A quantity's row under an estimator and an interval. */
    public Row row(String estimator, String interval, String name) {
        for (Row row : rows) {
            if (row.estimator().equals(estimator)
                    && row.interval().equals(interval)
                    && row.name().equals(name)) {
                return row;
            }
        }
        throw new IllegalArgumentException(
                "There is no row for " + name + " under " + estimator + " with " + interval + " intervals.");
    }
}
