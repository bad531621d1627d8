package dev.wearpath.cli.internal.step;

import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import java.util.List;
import java.util.Set;

/** Spreads the search for likelihood limits over threads. */
final class Intervals {
    /** These search for each quantity anew; the other methods share their work among the quantities. */
    private static final Set<String> SEARCHING = Set.of("profile", "calibrated");

    private Intervals() {}

    static Estimates of(
            IntervalMethod method, Fit fit, List<? extends Quantity> quantities, double level, long seed, int threads) {
        if (!SEARCHING.contains(method.name())) {
            return method.estimates(fit, quantities, level, seed);
        }
        // A task for each quantity even on one thread, so that the digits can't depend on the threads.
        return joined(
                Tasks.map(quantities, threads, quantity -> method.estimates(fit, List.of(quantity), level, seed)));
    }

    static Estimates joined(List<Estimates> parts) {
        return new Estimates(
                parts.stream().flatMap(part -> part.rows().stream()).toList(),
                parts.stream().flatMap(part -> part.notes().stream()).distinct().toList());
    }
}
