package dev.wearpath.validation.internal;

import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Replicate;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that is kept of one scenario's replicates. */
final class ScenarioTally {
    private final Replicates work;
    private final int sampleSize;
    private final List<MethodTally> methods = new ArrayList<>();
    private final List<Replicate> sample = new ArrayList<>();

    ScenarioTally(Replicates work, int sampleSize) {
        this.work = work;
        this.sampleSize = sampleSize;
        for (Comparison.Method method : work.comparison().methods()) {
            methods.add(new MethodTally(method.estimator(), method.interval(), work.comparison()));
        }
    }

    long replicates() {
        return methods.get(0).replicates();
    }

    Stream<QuantityTally> quantities() {
        return methods.stream().flatMap(method -> method.quantities().stream());
    }

    void add(Replicate replicate) {
        for (int m = 0; m < methods.size(); m++) {
            int reference = work.comparison().reference(m);
            methods.get(m)
                    .add(replicate.index(), rows(replicate, m), reference < 0 ? List.of() : rows(replicate, reference));
        }
        if (sample.size() < sampleSize) {
            sample.add(replicate);
        }
    }

    private List<Replicate.Row> rows(Replicate replicate, int method) {
        int size = work.comparison().quantities().size();
        return replicate.rows().subList(method * size, (method + 1) * size);
    }

    Performance performance(List<String> onStopping) {
        Comparison comparison = work.comparison();
        List<Performance.Row> rows = new ArrayList<>();
        List<Performance.Failure> failures = new ArrayList<>();
        List<String> notes = new ArrayList<>(comparison.notes());
        notes.addAll(work.simulation().notes());
        notes.addAll(comparison.pairings().notes());
        notes.addAll(onStopping);
        for (MethodTally method : methods) {
            rows.addAll(method.rows());
            failures.addAll(method.failures());
            for (String note : method.notes()) {
                notes.add(methods.size() == 1 ? note : method.label() + ": " + note);
            }
        }
        return new Performance(replicates(), comparison.level(), rows, failures, notes, work.scenario(), sample);
    }

    void write(DataOutput out) throws IOException {
        for (MethodTally method : methods) {
            method.write(out);
        }
        out.writeInt(sample.size());
        for (Replicate replicate : sample) {
            Bytes.write(out, replicate);
        }
    }

    void read(DataInput in) throws IOException {
        for (MethodTally method : methods) {
            method.read(in);
        }
        for (int left = in.readInt(); left > 0; left--) {
            sample.add(Bytes.replicate(in, work));
        }
    }
}
