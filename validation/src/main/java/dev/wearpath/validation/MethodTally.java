package dev.wearpath.validation;

import dev.wearpath.ComputationException;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Placement;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The results and failures of one estimator with one interval method. */
final class MethodTally implements Serializable {
    private static final long serialVersionUID = 1L;
    static final String REFUSED = "data refused";

    private record Failed(long count, long firstReplicate, String message) implements Serializable {
        Failed plus(Failed later) {
            return new Failed(count + later.count, firstReplicate, message);
        }
    }

    private final String estimator;
    private final String interval;
    private final List<QuantityTally> quantities = new ArrayList<>();
    private final SortedMap<String, Failed> failedByReason = new TreeMap<>();
    private long replicates;

    MethodTally(String estimator, String interval, Estimates truth) {
        this.estimator = estimator;
        this.interval = interval;
        for (Estimate quantity : truth.rows()) {
            quantities.add(new QuantityTally(quantity.name(), quantity.value()));
        }
    }

    void add(List<Placement> placements) {
        for (int q = 0; q < quantities.size(); q++) {
            quantities.get(q).add(placements.get(q));
        }
        replicates++;
    }

    void fail(long replicate, RuntimeException failure) {
        String reason = failure instanceof ComputationException computation ? computation.reason() : REFUSED;
        failedByReason.merge(reason, new Failed(1, replicate, String.valueOf(failure.getMessage())), Failed::plus);
        replicates++;
    }

    void merge(MethodTally later) {
        for (int q = 0; q < quantities.size(); q++) {
            quantities.get(q).merge(later.quantities.get(q));
        }
        later.failedByReason.forEach((reason, failed) -> failedByReason.merge(reason, failed, Failed::plus));
        replicates += later.replicates;
    }

    long replicates() {
        return replicates;
    }

    String label() {
        return estimator + ", " + interval;
    }

    List<Performance.Row> rows() {
        long failed = failedByReason.values().stream().mapToLong(Failed::count).sum();
        return quantities.stream()
                .map(quantity -> new Performance.Row(
                        estimator,
                        interval,
                        quantity.name(),
                        quantity.truth(),
                        replicates,
                        failed,
                        quantity.bias(),
                        quantity.empiricalSe(),
                        quantity.modelSe(),
                        quantity.rmse(),
                        quantity.coverage()))
                .toList();
    }

    List<Performance.Failure> failures() {
        List<Performance.Failure> failures = new ArrayList<>();
        failedByReason.forEach((reason, failed) -> failures.add(new Performance.Failure(
                estimator, interval, reason, failed.count(), failed.firstReplicate(), failed.message())));
        return failures;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        failedByReason.forEach((reason, failed) -> notes.add(failed.count() + " of " + replicates
                + " replicates failed (" + reason + "), and no measure counts them. The first reported: "
                + failed.message().replace('\n', ' ')));
        for (QuantityTally quantity : quantities) {
            notes.addAll(quantity.notes());
        }
        return notes;
    }
}
