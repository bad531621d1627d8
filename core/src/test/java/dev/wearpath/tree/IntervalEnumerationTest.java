package dev.wearpath.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random trees with shared events, against a sum over every state of every event. */
class IntervalEnumerationTest {
    private static final int LEAVES = 4;
    private static final int EVENTS = 8;
    private static final int NEVER = 4;

    @Property(tries = 150, seed = "1")
    void agreesWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        double[] rates = random.doubles(LEAVES, 0.05, 0.6).toArray();
        FaultTree.Builder builder = FaultTree.builder(String.valueOf(EVENTS - 1));
        List<Gate> gates = new ArrayList<>();
        for (int e = 0; e < EVENTS; e++) {
            if (e < LEAVES) {
                builder.leaf(String.valueOf(e), new Leaf.Exponential(rates[e]));
            } else {
                gates.add(gate(random, e));
                builder.gate(String.valueOf(e), gates.get(e - LEAVES));
            }
        }
        int seen = random.nextInt(EVENTS);
        int kind = random.nextInt(4);
        String name = String.valueOf(seen);
        List<Evidence> evidence = switch (kind) {
            case 0 -> List.of();
            case 1 -> List.of(new Evidence.FailedIn(name, 2));
            case 2 -> List.of(new Evidence.Failed(name));
            default -> List.of(new Evidence.Survived(name));
        };
        double[][] prior = new double[EVENTS][NEVER + 1];
        double[][] withTop = new double[EVENTS][NEVER + 1];
        enumerate(rates, gates, new int[EVENTS], 0, 1, (states, p) -> {
            if (kind == 0 || (kind == 1 ? states[seen] == 2 : (kind == 2) == (states[seen] < NEVER))) {
                for (int e = 0; e < EVENTS; e++) {
                    prior[e][states[e]] += p;
                    withTop[e][states[e]] += states[EVENTS - 1] < NEVER ? p : 0;
                }
            }
        });
        double all = sum(prior[0], NEVER);
        double failed = sum(withTop[0], NEVER);
        if (all == 0) {
            assertThatThrownBy(() -> builder.build().byIntervals(3, 3, evidence))
                    .hasMessageContaining("probability 0");
            return;
        }
        TreeResult result = builder.build().byIntervals(3, 3, evidence);
        assertThat(result.unreliability()).isCloseTo(failed / all, within(1e-12));
        assertThat(result.intervals()).hasSize(EVENTS * NEVER);
        for (TreeResult.IntervalRow row : result.intervals()) {
            int e = Integer.parseInt(row.event());
            assertThat(row.probability()).isCloseTo(prior[e][row.interval()] / all, within(1e-12));
            if (failed > 0) {
                assertThat(row.posterior()).isCloseTo(withTop[e][row.interval()] / failed, within(1e-12));
            }
        }
        for (TreeResult.Importance row : result.importance()) {
            int e = Integer.parseInt(row.event());
            double birnbaum = sum(withTop[e], 3) / sum(prior[e], 3) - withTop[e][NEVER] / prior[e][NEVER];
            if (Double.isNaN(birnbaum)) {
                assertThat(row.birnbaum()).isNull();
            } else {
                assertThat(row.birnbaum()).isCloseTo(birnbaum, within(1e-12));
            }
        }
    }

    private static double sum(double[] chances, int last) {
        return IntStream.rangeClosed(1, last).mapToDouble(i -> chances[i]).sum();
    }

    private static Gate gate(Random random, int below) {
        List<String> names = new ArrayList<>(
                IntStream.range(0, below).mapToObj(String::valueOf).toList());
        Collections.shuffle(names, random);
        List<String> inputs = names.subList(0, 2 + random.nextInt(3));
        List<Rule> rules = new ArrayList<>();
        for (int r = 3; r >= 0; r--) {
            boolean last = r == 0;
            rules.add(new Rule(
                    inputs.stream()
                            .map(it -> last || random.nextBoolean()
                                    ? Rule.Condition.any()
                                    : Rule.Condition.of(1 + random.nextInt(NEVER)))
                            .toList(),
                    List.of(
                            new Rule.Outcome(1 + random.nextInt(NEVER), 0.3),
                            new Rule.Outcome(1 + random.nextInt(NEVER), 0.7))));
        }
        return switch (random.nextInt(5)) {
            case 0 -> new Gate.Or(inputs);
            case 1 -> new Gate.And(inputs);
            case 2 -> new Gate.Vote(1 + random.nextInt(inputs.size()), inputs);
            case 3 -> new Gate.Pand(inputs);
            default -> new Gate.Table(Gate.Basis.INTERVAL, inputs, rules);
        };
    }

    private static void enumerate(
            double[] rates, List<Gate> gates, int[] states, int e, double p, ObjDoubleConsumer<int[]> visit) {
        if (e == EVENTS) {
            visit.accept(states, p);
            return;
        }
        for (int s = 1; s <= NEVER; s++) {
            double chance = e < LEAVES
                    ? Math.exp(-rates[e] * (s - 1)) - (s < NEVER ? Math.exp(-rates[e] * s) : 0)
                    : chance(gates.get(e - LEAVES), states, s);
            states[e] = s;
            if (chance > 0) {
                enumerate(rates, gates, states, e + 1, p * chance, visit);
            }
        }
    }

    private static double chance(Gate gate, int[] states, int state) {
        List<Integer> in =
                gate.inputs().stream().map(it -> states[Integer.parseInt(it)]).toList();
        List<Integer> sorted = in.stream().sorted().toList();
        int last = sorted.get(in.size() - 1);
        if (gate instanceof Gate.Table table) {
            return table.rules().stream()
                    .filter(rule -> IntStream.range(0, in.size())
                            .allMatch(i -> List.of(Rule.Condition.any(), Rule.Condition.of(in.get(i)))
                                    .contains(rule.when().get(i))))
                    .limit(1)
                    .flatMap(rule -> rule.then().stream())
                    .mapToDouble(it -> it.state() == state ? it.probability() : 0)
                    .sum();
        }
        if (gate instanceof Gate.Pand) {
            Map<Integer, Double> orders = Map.of(0, 1.0, 1, 1.0, 2, 2.0, 3, 6.0, 4, 24.0);
            double fires = in.equals(sorted) && last < NEVER ? 1 : 0;
            for (int s = 1; s < NEVER; s++) {
                fires /= orders.getOrDefault(Collections.frequency(in, s), 1.0);
            }
            return state == NEVER ? 1 - fires : state == last ? fires : 0;
        }
        int k = gate instanceof Gate.Vote vote ? vote.atLeast() : gate instanceof Gate.Or ? 1 : in.size();
        return sorted.get(k - 1) == state ? 1 : 0;
    }
}
