package dev.wearpath.internal.likelihood;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.copula.CopulaStep;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.DegradationModel;
import java.util.ArrayList;
import java.util.List;

/** Which of the data's changes a copula ties, and over what lengths of time. */
public final class Ties {
    private final DegradationModel model;
    private final CopulaStep intervals = new CopulaStep();
    private final boolean[][] paired;
    private long partial;

    /** Counts nothing for a model without a copula. */
    public Ties(DegradationModel model, List<Cohort> cohorts) {
        int size = model.indicators().size();
        paired = new boolean[size][size];
        for (Cohort cohort : model.dependence().isCopula() ? cohorts : List.<Cohort>of()) {
            for (Tie tie : Tie.of(cohort)) {
                partial += tie.members().length < size ? (long) cohort.units() * tie.members().length : 0;
                if (tie.members().length > 1) {
                    intervals.add(tie.length(), cohort.units());
                }
                for (int a : tie.members()) {
                    for (int b : tie.members()) {
                        paired[a][b] = true;
                    }
                }
            }
        }
        this.model = intervals.settle(model);
    }

    /** The model, with its copula's step set. */
    public DegradationModel model() {
        return model;
    }

    /** Refuses data that say nothing on a parameter of the copula. */
    public void requireEstimable() {
        Layout layout = Layout.of(model);
        String mend = "Read the indicators at the same times, or use another dependence.";
        if (intervals.total() == 0) {
            throw new InvalidInputException(
                    "dependence",
                    "No two indicators were read over the same interval, so a copula ties nothing.",
                    mend);
        }
        for (int a = 0; layout.hasCorrelations() && a < paired.length; a++) {
            for (int b = 0; b < a; b++) {
                if (!paired[a][b]) {
                    throw new InvalidInputException(
                            "dependence",
                            layout.name(layout.correlationSlot(a, b))
                                    + " cannot be estimated: its indicators were never read over the same interval.",
                            mend);
                }
            }
        }
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (partial > 0) {
            notes.add("Readings are missing around " + partial + " of the changes. The copula ties those that cover"
                    + " the same interval, and takes the others as independent.");
        }
        model.copulaStep().ifPresent(step -> {
            long others = intervals.otherThan(step);
            if (others > 0) {
                notes.add("The copula ties increments of length " + Words.number(step) + " (copula_step), but " + others
                        + " of the data's " + intervals.total()
                        + " intervals differ. The fit gives them the same copula, which is approximate.");
            }
        });
        return notes;
    }
}
