package dev.wearpath.validation;

import dev.wearpath.inference.IntervalMethod;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** All that is kept of some replicates. Its size does not depend on how many. */
final class StudyTally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<MethodTally> methods = new ArrayList<>();

    StudyTally(Comparison comparison) {
        for (Pairings.Pairing pairing : comparison.pairings().kept()) {
            for (IntervalMethod interval : pairing.intervals()) {
                methods.add(new MethodTally(pairing.estimator().name(), interval.name(), comparison.truth()));
            }
        }
    }

    /** By estimator, then interval. */
    List<MethodTally> methods() {
        return methods;
    }

    long replicates() {
        return methods.get(0).replicates();
    }

    /** Adds the replicates that follow these. */
    void merge(StudyTally later) {
        for (int m = 0; m < methods.size(); m++) {
            methods.get(m).merge(later.methods.get(m));
        }
    }

    Performance performance(Comparison comparison, List<String> onData) {
        List<Performance.Row> rows = new ArrayList<>();
        List<Performance.Failure> failures = new ArrayList<>();
        List<String> notes = new ArrayList<>(comparison.truth().notes());
        notes.addAll(onData);
        notes.addAll(comparison.pairings().notes());
        for (MethodTally method : methods) {
            rows.addAll(method.rows());
            failures.addAll(method.failures());
            for (String note : method.notes()) {
                notes.add(methods.size() == 1 ? note : method.label() + ": " + note);
            }
        }
        return new Performance(replicates(), comparison.level(), rows, failures, notes);
    }
}
