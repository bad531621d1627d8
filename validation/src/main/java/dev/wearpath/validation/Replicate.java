package dev.wearpath.validation;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every method made of one simulated test.
 *
 * @param scenario the index of its {@link Scenario}
 * @param index its number within the scenario, counted from 0
 * @param rows in the order of {@link Performance#rows()}
 */
public record Replicate(int scenario, long index, List<Row> rows) {
    /** Copies the list. */
    public Replicate {
        rows = List.copyOf(rows);
    }

    /**
     * One quantity under one estimator and interval.
     *
     * @param estimator the estimator's name
     * @param interval the interval method's name
     * @param name the parameter or target
     * @param truth null for a fitted parameter that the true model lacks
     * @param estimate null if the method failed; it lacks limits if the method only tested the truth
     * @param side where the truth lies against the interval; null with no interval or no truth
     * @param failure a few fixed words on why the method failed; null if it didn't
     * @param message what the failed method reported
     */
    public record Row(
            String estimator,
            String interval,
            String name,
            @Nullable Double truth,
            @Nullable Estimate estimate,
            Placement.@Nullable Side side,
            @Nullable String failure,
            @Nullable String message) {}
}
