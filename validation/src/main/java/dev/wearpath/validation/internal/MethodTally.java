package dev.wearpath.validation.internal;

import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Placement;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Replicate;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The results and failures of one estimator with one interval method. */
final class MethodTally {
    private record Failed(long count, long firstReplicate, String message) {
        Failed plus(Failed later) {
            return new Failed(count + later.count, firstReplicate, message);
        }
    }

    private final String estimator;
    private final String interval;
    private final List<QuantityTally> quantities = new ArrayList<>();
    private final SortedMap<String, Failed> failedByReason = new TreeMap<>();
    private long replicates;

    MethodTally(String estimator, String interval, Comparison comparison) {
        this.estimator = estimator;
        this.interval = interval;
        for (Quantity quantity : comparison.quantities()) {
            quantities.add(new QuantityTally(quantity.name(), comparison.truth().get(quantity.name())));
        }
    }

    /** The first estimator's rows are the reference; they are empty for that estimator itself. */
    void add(long replicate, List<Replicate.Row> rows, List<Replicate.Row> reference) {
        replicates++;
        String reason = rows.get(0).failure();
        if (reason != null) {
            failedByReason.merge(
                    reason, new Failed(1, replicate, String.valueOf(rows.get(0).message())), Failed::plus);
            return;
        }
        for (int q = 0; q < quantities.size(); q++) {
            Estimate estimate = Objects.requireNonNull(rows.get(q).estimate());
            quantities.get(q).add(new Placement(estimate, rows.get(q).side()));
            Estimate other = reference.isEmpty() ? null : reference.get(q).estimate();
            if (other != null) {
                quantities.get(q).pair(estimate.value(), other.value());
            }
        }
    }

    List<QuantityTally> quantities() {
        return quantities;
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
                        quantity.coverage(),
                        quantity.relativeBias(),
                        quantity.mse(),
                        quantity.missBelow(),
                        quantity.missAbove(),
                        quantity.biasEliminatedCoverage(),
                        quantity.width(),
                        quantity.relativePrecision()))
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

    void write(DataOutput out) throws IOException {
        out.writeLong(replicates);
        out.writeInt(failedByReason.size());
        for (Map.Entry<String, Failed> failed : failedByReason.entrySet()) {
            Bytes.write(out, failed.getKey());
            out.writeLong(failed.getValue().count());
            out.writeLong(failed.getValue().firstReplicate());
            Bytes.write(out, failed.getValue().message());
        }
        for (QuantityTally quantity : quantities) {
            quantity.write(out);
        }
    }

    void read(DataInput in) throws IOException {
        replicates = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            failedByReason.put(Bytes.text(in), new Failed(in.readLong(), in.readLong(), Bytes.text(in)));
        }
        for (QuantityTally quantity : quantities) {
            quantity.read(in);
        }
    }
}
