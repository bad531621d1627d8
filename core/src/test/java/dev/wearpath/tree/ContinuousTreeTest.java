package dev.wearpath.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContinuousTreeTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private static List<String> leaves(FaultTree.Builder tree, String prefix, int count, Leaf leaf) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
        names.forEach(name -> tree.leaf(name, leaf));
        return names;
    }

    @Test
    void aVoteOfManyIsBinomial() {
        FaultTree.Builder tree = FaultTree.builder("T");
        tree.gate("T", new Gate.Vote(2, leaves(tree, "x", 200, new Leaf.Probability(0.01))));
        TreeResult result = tree.build().inContinuousTime(1);
        assertThat(result.unreliability()).isCloseTo(1 - Math.pow(0.99, 200) - 2 * Math.pow(0.99, 199), within(1e-13));
        assertThat(result.importance().get(0).birnbaum()).isCloseTo(1.99 * Math.pow(0.99, 198), within(1e-13));
    }

    @Test
    void aSharedColdSpareGivesAnErlangLife() {
        FaultTree.Builder tree = FaultTree.builder("T");
        leaves(tree, "x", 3, new Leaf.Exponential(1));
        tree.gate("A", new Gate.Spare(Gate.Standby.COLD, List.of("x0", "x2")))
                .gate("B", new Gate.Spare(Gate.Standby.COLD, List.of("x1", "x2")))
                .gate("T", new Gate.Or(List.of("A", "B")));
        for (TreeResult.Point point : tree.build().inContinuousTime(1).curve()) {
            double t = 2 * point.time();
            assertThat(point.unreliability()).isCloseTo(1 - Math.exp(-t) * (1 + t), within(1e-13));
        }
    }

    @Test
    void aSpareSubtreeSleepsUntilClaimed() {
        FaultTree.Builder tree = FaultTree.builder("T").leaf("P", new Leaf.Exponential(3));
        tree.gate("S", new Gate.Or(leaves(tree, "x", 3, new Leaf.Exponential(1, 0))))
                .gate("T", new Gate.Spare(Gate.Standby.WARM, List.of("P", "S")));
        assertThat(tree.build().inContinuousTime(1).unreliability()).isCloseTo(1 - 4 * Math.exp(-3), within(1e-13));
    }

    @Test
    void aPandOfLargeLikeInputsIsHalfTheirAnd() {
        FaultTree.Builder tree = FaultTree.builder("T");
        tree.gate("A", new Gate.Or(leaves(tree, "a", 20, new Leaf.Weibull(4, 2))))
                .gate("B", new Gate.Or(leaves(tree, "b", 20, new Leaf.Weibull(4, 2))))
                .gate("T", new Gate.Pand(List.of("A", "B")));
        TreeResult result = tree.build().inContinuousTime(1);
        assertThat(result.method()).isEqualTo("quadrature");
        assertThat(result.unreliability()).isCloseTo(Math.pow(Math.expm1(-1.25), 2) / 2, within(1e-7));
    }

    @Test
    void whatIsNotMarkovIsSimulated() {
        FaultTree.Builder tree = FaultTree.builder("T");
        tree.gate("T", new Gate.Seq(leaves(tree, "x", 2, new Leaf.Weibull(0.5, 1))));
        TreeResult result = tree.build().inContinuousTime(1);
        assertThat(result.method()).isEqualTo("simulation");
        assertThat(result.error()).isLessThan(0.002 * result.unreliability());
        assertThat(result.unreliability()).isCloseTo(1 - 3 * Math.exp(-2), within(4 * result.error()));
    }

    @Test
    void refusesATimeThatIsNotPositive() {
        FaultTree tree =
                FaultTree.builder("T").leaf("T", new Leaf.Exponential(1)).build();
        assertThatThrownBy(() -> tree.inContinuousTime(0)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void randomTreesAgreeWithTheAlgebraOfFailureTimes() {
        SplittableRandom random = new SplittableRandom(1);
        int runs = 4000;
        for (int trial = 0; trial < 40; trial++) {
            FaultTree tree = randomTree(random);
            Map<String, Integer> all = new HashMap<>();
            Map<String, Integer> withTop = new HashMap<>();
            for (int run = 0; run < runs; run++) {
                Map<String, Double> times = times(tree, random);
                int top = time(times, tree.top()) <= 1 ? 1 : 0;
                times.forEach((name, time) -> {
                    String cell = name + ":" + (time > 1 ? 5 : (int) (4 * time) + 1);
                    all.merge(cell, 1, Integer::sum);
                    withTop.merge(cell, top, Integer::sum);
                });
            }
            TreeResult result = tree.inContinuousTime(1);
            assertThat(result.intervals()).isNotEmpty();
            for (TreeResult.IntervalRow row : result.intervals()) {
                String cell = row.event() + ":" + row.interval();
                agree(row.probability(), all.getOrDefault(cell, 0), runs);
                double posterior = Objects.requireNonNullElse(row.posterior(), 0.0);
                agree(posterior * result.unreliability(), withTop.getOrDefault(cell, 0), runs);
            }
            for (TreeResult.Importance row : result.importance()) {
                int count = IntStream.rangeClosed(1, 4)
                        .map(k -> withTop.getOrDefault(row.event() + ":" + k, 0))
                        .sum();
                agree(row.posterior() * result.unreliability(), count, runs);
            }
        }
    }

    private static void agree(double p, int count, int runs) {
        assertThat((double) count).isCloseTo(p * runs, within(5 * Math.sqrt(Math.abs(runs * p * (1 - p))) + 3));
    }

    /** Gates over shared events; x0 triggers x1, and each spare or later input of a seq is a leaf of its own. */
    private static FaultTree randomTree(SplittableRandom random) {
        FaultTree.Builder tree = FaultTree.builder("g4").leaf("p", new Leaf.Probability(0.3));
        List<String> pool = new ArrayList<>(leaves(tree, "x", 5, new Leaf.Exponential(random.nextDouble(0.3, 2))));
        pool.add("p");
        tree.gate("F", new Gate.Fdep(List.of("x0", "x1")));
        for (int g = 0; g < 5; g++) {
            List<String> inputs = random.ints(0, pool.size())
                    .distinct()
                    .limit(3)
                    .mapToObj(pool::get)
                    .toList();
            List<String> pair = List.of(inputs.get(0), "s" + g);
            tree.leaf("s" + g, new Leaf.Exponential(1.5, 0.4));
            tree.gate(
                    "g" + g,
                    switch (random.nextInt(g == 4 ? 4 : 6)) {
                        case 0 -> new Gate.Or(inputs);
                        case 1 -> new Gate.And(inputs);
                        case 2 -> new Gate.Vote(2, inputs);
                        case 3 -> new Gate.Pand(inputs.subList(0, 2));
                        case 4 -> new Gate.Spare(Gate.Standby.WARM, pair);
                        default -> new Gate.Seq(pair);
                    });
            pool.add("g" + g);
        }
        return tree.build();
    }

    private static double time(Map<String, Double> times, String name) {
        return Objects.requireNonNull(times.get(name));
    }

    private static Map<String, Double> times(FaultTree tree, SplittableRandom random) {
        Map<String, Double> times = new HashMap<>();
        tree.leaves()
                .forEach((name, leaf) -> times.put(
                        name,
                        leaf instanceof Leaf.Exponential it
                                ? random.nextExponential() / it.rate()
                                : random.nextDouble() < (leaf instanceof Leaf.Probability at ? at.value() : 0)
                                        ? 0
                                        : NEVER));
        tree.gates().forEach((name, gate) -> {
            double[] t = gate.inputs().stream()
                    .mapToDouble(input -> time(times, input))
                    .toArray();
            double time = NEVER;
            if (gate instanceof Gate.Fdep) {
                times.put(gate.inputs().get(1), Math.min(t[0], t[1]));
            } else if (gate instanceof Gate.Pand) {
                time = t[0] < t[1] || (t[0] == t[1] && random.nextBoolean()) ? t[1] : NEVER;
            } else if (gate instanceof Gate.Spare || gate instanceof Gate.Seq) {
                double dormancy = gate instanceof Gate.Spare ? 0.4 : 0;
                double asleep = t[1] / dormancy;
                double own = asleep <= t[0] ? asleep : t[0] + t[1] - dormancy * t[0];
                times.put(gate.inputs().get(1), own);
                time = Math.max(t[0], own);
            } else {
                Arrays.sort(t);
                time = t[gate instanceof Gate.Or ? 0 : gate instanceof Gate.And ? 2 : 1];
            }
            times.put(name, time);
        });
        return times;
    }
}
