package dev.wearpath.tree;

import dev.wearpath.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Leaves and gates under a top event. An event under several gates is one event. Immutable. To cancel a solution,
 * interrupt its thread.
 *
 * <p>A refusal's place is {@code tree.top}, {@code tree.events.NAME} or {@code tree.gates.NAME}.
 *
 * <pre>{@code
 * FaultTree tree = FaultTree.builder("Y")
 *         .leaf("A", new Leaf.Exponential(4e-6))
 *         .leaf("B", new Leaf.Weibull(9000, 1.5))
 *         .gate("Y", new Gate.Or(List.of("A", "B")))
 *         .build();
 * double unreliability = tree.byIntervals(1000, 4, List.of()).unreliability();
 * }</pre>
 */
public final class FaultTree {

    private final String top;
    private final Map<String, Leaf> leaves;
    private final Map<String, Gate> gates;

    private FaultTree(Builder builder) {
        top = builder.top;
        leaves = Collections.unmodifiableMap(new LinkedHashMap<>(builder.leaves));
        gates = Collections.unmodifiableMap(new LinkedHashMap<>(builder.gates));
    }

    /** Starts a tree with the name of its top event. */
    public static Builder builder(String top) {
        return new Builder(top);
    }

    /** The top event's name. */
    public String top() {
        return top;
    }

    /** The leaves by name, in the order given. */
    public Map<String, Leaf> leaves() {
        return leaves;
    }

    /** The gates by name, in the order given. */
    public Map<String, Gate> gates() {
        return gates;
    }

    /**
     * Solves the tree as a Bayesian network, in which an event's state is the interval in which it fails.
     *
     * @param intervals how many equal parts the time to the horizon is cut into, at most 1,000
     * @throws InvalidInputException for a missing rule, impossible evidence, a network that is too large, or a sharing
     *     or dependence that the network can't represent
     */
    public TreeResult byIntervals(double horizon, int intervals, List<Evidence> evidence) {
        return IntervalSolver.solve(this, checked(horizon), intervals, evidence);
    }

    /**
     * Solves the tree in continuous time: static parts exactly, and each dynamic module by a Markov chain, by
     * quadrature or, if it is too large for those, by seeded simulation.
     *
     * @throws InvalidInputException for a table of rules, an indicator, degrees of fault, or a tree that is too large
     */
    public TreeResult inContinuousTime(double horizon) {
        return ContinuousSolver.solve(this, checked(horizon));
    }

    private static double checked(double horizon) {
        if (!(horizon > 0 && Double.isFinite(horizon))) {
            throw new InvalidInputException("tree.horizon", "The horizon is " + horizon + ".", "Give a positive time.");
        }
        return horizon;
    }

    /** Collects events in any order. */
    public static final class Builder {
        private final String top;
        private final Map<String, Leaf> leaves = new LinkedHashMap<>();
        private final Map<String, Gate> gates = new LinkedHashMap<>();

        private Builder(String top) {
            this.top = top;
        }

        /** Adds a leaf. */
        public Builder leaf(String name, Leaf leaf) {
            requireNew("tree.events.", name);
            leaves.put(name, Objects.requireNonNull(leaf));
            return this;
        }

        /** Adds a gate. */
        public Builder gate(String name, Gate gate) {
            requireNew("tree.gates.", name);
            gates.put(name, Objects.requireNonNull(gate));
            return this;
        }

        private void requireNew(String section, String name) {
            if (leaves.containsKey(name) || gates.containsKey(name)) {
                throw new InvalidInputException(section + name, name + " is defined twice.", "Rename one.");
            }
        }

        /**
         * The tree.
         *
         * @throws InvalidInputException for a cycle, an unknown event, a value out of range, more than 5,000
         *     events, or more than 500 gates above one another
         */
        public FaultTree build() {
            FaultTree tree = new FaultTree(this);
            TreeChecks.check(tree);
            return tree;
        }
    }
}
