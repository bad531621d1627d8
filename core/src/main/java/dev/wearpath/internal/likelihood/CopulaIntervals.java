package dev.wearpath.internal.likelihood;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.copula.CopulaStep;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.DegradationModel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Which of the data's changes a copula ties, and over what lengths of time. */
public final class CopulaIntervals {
    private final ModelParts parts;
    private final CopulaStep intervals = new CopulaStep();
    private final boolean[][] paired;
    private long partial;

    /** Counts nothing for a model without a copula. */
    public CopulaIntervals(ModelParts parts, List<Cohort> cohorts) {
        this.parts = parts;
        int size = parts.indicators().size();
        paired = new boolean[size][size];
        for (Cohort cohort : parts.dependence().isCopula() ? cohorts : List.<Cohort>of()) {
            for (CopulaInterval interval : CopulaInterval.of(cohort)) {
                partial += interval.members().length < size ? (long) cohort.units() * interval.members().length : 0;
                if (interval.members().length > 1) {
                    intervals.add(interval.length(), cohort.units());
                }
                for (int a : interval.members()) {
                    for (int b : interval.members()) {
                        paired[a][b] = true;
                    }
                }
            }
        }
    }

    /** The copula's step: as it was set, or else the commonest of the intervals. */
    public OptionalDouble step() {
        double given = parts.form().copulaStep();
        return Double.isNaN(given) ? intervals.commonest() : OptionalDouble.of(given);
    }

    /** The model, with that step set. */
    public DegradationModel settle(DegradationModel model) {
        return step().isPresent()
                ? model.toBuilder().copulaStep(step().getAsDouble()).build()
                : model;
    }

    /** Refuses data that say nothing on a parameter of the copula. */
    public void requireEstimable() {
        String remedy = "Read the indicators at the same times, or use another dependence.";
        if (intervals.total() == 0) {
            throw new InvalidInputException(
                    "dependence",
                    "No two indicators were read over the same interval, so a copula ties nothing.",
                    remedy);
        }
        for (int a = 0; parts.dependence().hasCorrelations() && a < paired.length; a++) {
            for (int b = 0; b < a; b++) {
                if (!paired[a][b]) {
                    throw new InvalidInputException(
                            "dependence",
                            parts.name(parts.correlationSlot(a, b))
                                    + " cannot be estimated: its indicators were never read over the same interval.",
                            remedy);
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
        step().ifPresent(step -> {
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
