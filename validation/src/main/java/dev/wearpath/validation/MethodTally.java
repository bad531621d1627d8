package dev.wearpath.validation;

import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Placement;
import dev.wearpath.validation.internal.design.Comparison;
import dev.wearpath.validation.internal.measures.Figure;
import dev.wearpath.validation.internal.measures.QuantityTally;
import dev.wearpath.validation.internal.storage.Bytes;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The results and failures of one estimator with one interval method. */
final class MethodTally {
    private record Failed(long count, long firstReplicate, String message) {
        Failed plus(Failed later) {
            return new Failed(count + later.count, firstReplicate, message);
        }
    }

    private final Comparison.Method method;
    private final List<Comparison.Cell> cells;
    private final List<QuantityTally> quantities;
    private final SortedMap<String, Failed> failedByReason = new TreeMap<>();
    private long replicates;

    MethodTally(Comparison.Method method, List<Comparison.Cell> all) {
        this.method = method;
        cells = all.subList(method.from(), method.to());
        quantities = cells.stream()
                .map(cell -> new QuantityTally(cell.name(), cell.truth()))
                .toList();
    }

    void add(Replicate replicate) {
        replicates++;
        List<Replicate.Row> rows = replicate.rows().subList(method.from(), method.to());
        String reason = rows.get(0).failure();
        if (reason != null) {
            failedByReason.merge(
                    reason,
                    new Failed(1, replicate.index(), String.valueOf(rows.get(0).message())),
                    Failed::plus);
            return;
        }
        for (int q = 0; q < quantities.size(); q++) {
            Estimate estimate = Objects.requireNonNull(rows.get(q).estimate());
            quantities.get(q).add(new Placement(estimate, rows.get(q).side()));
            int reference = cells.get(q).reference();
            Estimate other =
                    reference < 0 ? null : replicate.rows().get(reference).estimate();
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
        return method.estimator() + ", " + method.interval();
    }

    List<Performance.Row> rows() {
        long failed = failedByReason.values().stream().mapToLong(Failed::count).sum();
        return quantities.stream()
                .map(quantity -> new Performance.Row(
                        method.estimator(),
                        method.interval(),
                        quantity.name(),
                        quantity.truth(),
                        replicates,
                        failed,
                        measure(quantity.bias()),
                        measure(quantity.empiricalSe()),
                        measure(quantity.modelSe()),
                        measure(quantity.rmse()),
                        measure(quantity.coverage()),
                        measure(quantity.relativeBias()),
                        measure(quantity.mse()),
                        measure(quantity.missBelow()),
                        measure(quantity.missAbove()),
                        measure(quantity.biasEliminatedCoverage()),
                        measure(quantity.width()),
                        measure(quantity.relativePrecision())))
                .toList();
    }

    private static @Nullable Measure measure(@Nullable Figure figure) {
        return figure == null ? null : new Measure(figure.value(), figure.mcse(), figure.count());
    }

    List<Performance.Failure> failures() {
        List<Performance.Failure> failures = new ArrayList<>();
        failedByReason.forEach((reason, failed) -> failures.add(new Performance.Failure(
                method.estimator(),
                method.interval(),
                reason,
                failed.count(),
                failed.firstReplicate(),
                failed.message())));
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
