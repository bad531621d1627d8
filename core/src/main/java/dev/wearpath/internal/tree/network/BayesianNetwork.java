package dev.wearpath.internal.tree.network;

import dev.wearpath.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The variables of a Bayesian network, and their conditional tables. */
public final class BayesianNetwork {
    /** The interval of a fault and its degree; a link in a gate's chain also remembers something of earlier inputs. */
    public record State(int interval, double degree, List<Integer> memory) {
        public static State remembering(List<Integer> memory) {
            return new State(0, 0, memory);
        }
    }

    /** A variable. Its cells, one for each state from {@code first} on, take evidence and give its marginal. */
    public record Node(int variable, List<State> states, int first) {}

    /** The most that all tables may cost beyond their rows, in remembered items that are looked at. */
    private static final double MAX_WORK = 2e7;

    /** What it costs to eliminate one variable, however small. */
    private static final double VARIABLE_WORK = 200;

    public final ArithmeticCircuit circuit = new ArithmeticCircuit();
    public final int survives;
    private final Map<Integer, double[]> constants = new HashMap<>();

    private double work;

    public BayesianNetwork(int intervals) {
        survives = intervals + 1;
    }

    public void spend(String owner, double amount) {
        Workers.checkCancelled();
        work += amount;
        if (work > MAX_WORK) {
            throw ArithmeticCircuit.tooLarge(owner);
        }
    }

    public State state(int interval, double degree) {
        return interval >= survives || degree == 0
                ? new State(survives, 0, List.of())
                : new State(interval, degree, List.of());
    }

    public State state(int interval) {
        return state(interval, 1);
    }

    public Node node(String owner, List<State> states) {
        spend(owner, VARIABLE_WORK);
        int variable = circuit.variable(owner, states.size());
        int first = circuit.table(
                new int[] {variable}, LongStream.range(0, states.size()).toArray());
        double[] ones = new double[states.size()];
        Arrays.fill(ones, 1);
        constants.put(first, ones);
        return new Node(variable, states, first);
    }

    /** Gives the states that a variable can have, each once with its chance, for one state of each parent. */
    public interface Conditional {
        void give(List<State> parents, ObjDoubleConsumer<State> chances);
    }

    /** A variable that has these chances given its parents' states. Its states are those that can occur. */
    public Node derive(String owner, List<Node> parents, Conditional conditional) {
        double count = parents.stream().mapToDouble(it -> it.states().size()).reduce(1, (a, b) -> a * b);
        ArithmeticCircuit.requireRows(owner, count);
        circuit.requireRoom(owner, count);
        Map<State, Integer> states = new LinkedHashMap<>();
        LongStream.Builder rows = LongStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        List<State> given = Arrays.asList(new State[parents.size()]);
        int[] written = {0};
        for (int row = 0; row < count; row++) {
            for (int k = parents.size() - 1, rest = row; k >= 0; k--) {
                List<State> own = parents.get(k).states();
                given.set(k, own.get(rest % own.size()));
                rest /= own.size();
            }
            // Until its own states are counted, a row has its parents' number in its high half.
            long high = (long) row << 32;
            conditional.give(given, (state, chance) -> {
                rows.add(high | states.computeIfAbsent(state, key -> states.size()));
                values.add(chance);
                ArithmeticCircuit.requireRows(owner, ++written[0]);
            });
        }
        Node node = node(owner, new ArrayList<>(states.keySet()));
        int[] scope = IntStream.concat(parents.stream().mapToInt(Node::variable), IntStream.of(node.variable()))
                .toArray();
        long[] keys = rows.build().toArray();
        Arrays.setAll(keys, r -> (keys[r] >> 32) * states.size() + (keys[r] & 0xffffffffL));
        constants.put(circuit.table(scope, keys), values.build().toArray());
        return node;
    }

    /** A variable that two others settle; they may be one. */
    public Node combine(String owner, Node a, Node b, BinaryOperator<State> rule) {
        List<Node> parents = a.variable() == b.variable() ? List.of(a) : List.of(a, b);
        spend(
                owner,
                b.states().size()
                        * a.states().stream()
                                .mapToDouble(it -> it.memory().size())
                                .sum());
        return derive(
                owner,
                parents,
                (given, chances) -> chances.accept(rule.apply(given.get(0), given.get(given.size() - 1)), 1));
    }

    public Node constant(String owner, State state) {
        return node(owner, List.of(state));
    }

    /** The compiled circuit's cells, with all but the leaves' tables filled in. It hands them over once. */
    public double[] cells() {
        double[] cells = circuit.blank();
        constants.forEach((first, values) -> System.arraycopy(values, 0, cells, first, values.length));
        constants.clear();
        return cells;
    }
}
