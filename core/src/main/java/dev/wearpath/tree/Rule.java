package dev.wearpath.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Gate.Table}: a condition on each input, and outcomes whose probabilities sum to 1. */
public record Rule(List<Condition> when, List<Outcome> then) {
    /** Copies the lists. */
    public Rule {
        when = List.copyOf(when);
        then = List.copyOf(then);
    }

    /** An input's state (see {@link Gate.Basis}) and degree of fault, null for any. A survivor's degree is 0. */
    public record Condition(
            @Nullable Integer state, @Nullable Double degree) {
        /** Matches everything. */
        public static Condition any() {
            return new Condition(null, null);
        }

        /** Matches a state, at any degree. */
        public static Condition of(int state) {
            return new Condition(state, null);
        }
    }

    /** A state of the gate, its degree of fault, and the chance of both. At degree 0 the gate survives. */
    public record Outcome(int state, double degree, double probability) {
        /** At degree 1. */
        public Outcome(int state, double probability) {
            this(state, 1, probability);
        }
    }
}
