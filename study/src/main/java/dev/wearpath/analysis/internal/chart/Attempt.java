package dev.wearpath.analysis.internal.chart;

import dev.wearpath.ComputationException;
import dev.wearpath.Workers;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a chart needs, if it could be had. A chart's failure never costs the result.
 *
 * @param failure why not, if it was tried
 */
public record Attempt<T>(Optional<T> value, Optional<String> failure) {
    static <T> Attempt<T> when(boolean feasible, Supplier<T> work) {
        Workers.checkCancelled();
        try {
            return new Attempt<>(feasible ? Optional.of(work.get()) : Optional.empty(), Optional.empty());
        } catch (ComputationException e) {
            return new Attempt<>(Optional.empty(), Optional.ofNullable(e.getMessage()));
        }
    }
}
