package dev.wearpath.internal.tree.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The variables of a Bayesian network, and their conditional tables. */
final class Network {
    /** The interval of a fault and its degree; a link in a gate's chain also remembers something of earlier inputs. */
    record State(int interval, double degree, List<Integer> memory) {
        static State remembering(List<Integer> memory) {
            return new State(0, 0, memory);
        }
    }

    /** A variable. Its cells, one for each state from {@code first} on, take evidence and give its marginal. */
    record Node(int variable, List<State> states, int first) {}

    /** The most that all tables may cost beyond their rows, in remembered items that are looked at. */
    private static final double MAX_WORK = 2e7;

    /** What it costs to eliminate one variable, however small. */
    private static final double VARIABLE_WORK = 200;

    final Circuit circuit = new Circuit();
    final int survives;
    private final Map<Integer, double[]> constants = new HashMap<>();

    private double work;

    Network(int intervals) {
        survives = intervals + 1;
    }

    void spend(String owner, double amount) {
        work += amount;
        if (work > MAX_WORK) {
            throw Circuit.tooLarge(owner);
        }
    }

    State state(int interval, double degree) {
        return interval >= survives || degree == 0
                ? new State(survives, 0, List.of())
                : new State(interval, degree, List.of());
    }

    State state(int interval) {
        return state(interval, 1);
    }

    Node node(String owner, List<State> states) {
        spend(owner, VARIABLE_WORK);
        int variable = circuit.variable(owner, states.size());
        int first = circuit.table(
                new int[] {variable}, LongStream.range(0, states.size()).toArray());
        double[] ones = new double[states.size()];
        Arrays.fill(ones, 1);
        constants.put(first, ones);
        return new Node(variable, states, first);
    }

    /** A variable that has these chances given its parents' states. Its states are those that can occur. */
    Node derive(String owner, List<Node> parents, Function<List<State>, Map<State, Double>> chances) {
        double count = parents.stream().mapToDouble(it -> it.states().size()).reduce(1, (a, b) -> a * b);
        if (count > Circuit.MAX_ROWS) {
            throw Circuit.tooLarge(owner);
        }
        circuit.requireRoom(owner, count);
        Map<State, Integer> states = new LinkedHashMap<>();
        LongStream.Builder rows = LongStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        State[] given = new State[parents.size()];
        int written = 0;
        for (int row = 0; row < count; row++) {
            int rest = row;
            for (int k = given.length - 1; k >= 0; k--) {
                List<State> own = parents.get(k).states();
                given[k] = own.get(rest % own.size());
                rest /= own.size();
            }
            for (Map.Entry<State, Double> chance : chances.apply(List.of(given)).entrySet()) {
                rows.add((long) row << 32 | states.computeIfAbsent(chance.getKey(), key -> states.size()));
                values.add(chance.getValue());
                if (++written > Circuit.MAX_ROWS) {
                    throw Circuit.tooLarge(owner);
                }
            }
        }
        return tabled(
                owner,
                parents,
                states.keySet(),
                rows.build().toArray(),
                values.build().toArray());
    }

    /** Each row has the number of its parents' states in its high half, and that of its own in the low half. */
    private Node tabled(String owner, List<Node> parents, Set<State> states, long[] rows, double[] chances) {
        Node node = node(owner, new ArrayList<>(states));
        int[] scope = IntStream.concat(parents.stream().mapToInt(Node::variable), IntStream.of(node.variable()))
                .toArray();
        Arrays.setAll(rows, r -> (rows[r] >> 32) * states.size() + (rows[r] & 0xffffffffL));
        constants.put(circuit.table(scope, rows), chances);
        return node;
    }

    /** A variable that two others settle. */
    Node combine(String owner, Node a, Node b, BinaryOperator<State> rule) {
        if (a.variable() == b.variable()) {
            return derive(owner, List.of(a), given -> Map.of(rule.apply(given.get(0), given.get(0)), 1.0));
        }
        double count = (double) a.states().size() * b.states().size();
        if (count > Circuit.MAX_ROWS) {
            throw Circuit.tooLarge(owner);
        }
        circuit.requireRoom(owner, count);
        spend(
                owner,
                b.states().size()
                        * a.states().stream()
                                .mapToDouble(it -> it.memory().size())
                                .sum());
        Map<State, Integer> states = new LinkedHashMap<>();
        long[] rows = new long[(int) count];
        int row = 0;
        for (State first : a.states()) {
            for (State second : b.states()) {
                rows[row] = (long) row << 32 | states.computeIfAbsent(rule.apply(first, second), key -> states.size());
                row++;
            }
        }
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        return tabled(owner, List.of(a, b), states.keySet(), rows, ones);
    }

    Node constant(String owner, State state) {
        return node(owner, List.of(state));
    }

    /** The compiled circuit's cells, with all but the leaves' tables filled in. It hands them over once. */
    double[] cells() {
        double[] cells = circuit.blank();
        constants.forEach((first, values) -> System.arraycopy(values, 0, cells, first, values.length));
        constants.clear();
        return cells;
    }
}
