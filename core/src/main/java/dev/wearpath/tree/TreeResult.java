package dev.wearpath.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solved fault tree. Every figure is given the evidence, if there was any.
 *
 * @param unreliability the chance that the top event has failed by the horizon
 * @param method how it was solved
 * @param error an estimate of the unreliability's absolute numerical error; 0 if there is only rounding
 * @param curve the unreliability over time
 * @param intervals each event's chance of each state; in continuous time, of four equal intervals
 * @param importance the leaves, by falling posterior
 * @param notes sentences on what was assumed
 */
public record TreeResult(
        double unreliability,
        String method,
        double error,
        List<Point> curve,
        List<IntervalRow> intervals,
        List<Importance> importance,
        List<String> notes) {
    /** Copies the lists. */
    public TreeResult {
        curve = List.copyOf(curve);
        intervals = List.copyOf(intervals);
        importance = List.copyOf(importance);
        notes = List.copyOf(notes);
    }

    /** The top event's unreliability at a time. */
    public record Point(double time, double unreliability) {}

    /**
     * An event's chance of failing in an interval; the interval after the last means "survives".
     *
     * @param posterior the same, given that the top has failed; null if it can't
     * @param degrees the row split by degree of fault; empty if the event fails at degree 1 alone
     */
    public record IntervalRow(
            String event,
            int interval,
            double probability,
            @Nullable Double posterior,
            List<DegreeRow> degrees) {
        /** Copies the degrees. */
        public IntervalRow {
            degrees = List.copyOf(degrees);
        }
    }

    /** The part of an {@link IntervalRow} at one degree of fault. */
    public record DegreeRow(
            double degree, double probability, @Nullable Double posterior) {}

    /**
     * How much a leaf matters. U is the unreliability, and U₁ and U₀ its values given that the leaf has or hasn't
     * failed by the horizon. A measure that is undefined or infinite is null.
     *
     * @param probability p, the leaf's chance of failing by the horizon
     * @param posterior pU₁/U
     * @param birnbaum U₁ − U₀
     * @param criticality (U₁ − U₀)p/U
     * @param raw U₁/U, the risk achievement worth
     * @param rrw U/U₀, the risk reduction worth
     */
    public record Importance(
            String event,
            double probability,
            double posterior,
            @Nullable Double birnbaum,
            @Nullable Double criticality,
            @Nullable Double raw,
            @Nullable Double rrw) {}
}
