package dev.wearpath.internal.tree.continuous;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.tree.Leaf;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Simulates a fault tree's dynamic module from failure to failure. */
final class TreeWalk {

    private static final int BATCH = 20_000;

    private final Dynamics dynamics;
    private final RandomStream stream;
    private final Dynamics.Chance chance;
    private final int[] aging;
    private final double[] left;
    private final double[] paces;
    private final double[] times;

    private TreeWalk(Dynamics dynamics, long seed) {
        this.dynamics = dynamics;
        RandomStream random = RandomStream.of(seed, 0);
        stream = random;
        chance = probability -> random.uniform() < probability;
        aging = IntStream.range(0, dynamics.size())
                .filter(e -> !(dynamics.life(e) instanceof Leaf.Probability))
                .toArray();
        left = new double[aging.length];
        paces = new double[aging.length];
        times = new double[dynamics.size()];
    }

    static Histories histories(Dynamics dynamics, double horizon, int steps, double relativeError, long seed) {
        TreeWalk walk = new TreeWalk(dynamics, seed);
        Histories histories = new Histories(dynamics.size(), horizon, steps);
        while (!dynamics.isOutOfWork()) {
            walk.run(horizon);
            histories.add(walk.times, dynamics.root());
            if (histories.runs() % BATCH == 0) {
                double failures = (double) histories.failures();
                if (1 / failures - 1 / (double) histories.runs() <= relativeError * relativeError) {
                    break;
                }
            }
        }
        return histories;
    }

    private double life(Leaf leaf) {
        double hazard = -Math.log(1 - stream.uniform());
        return leaf instanceof Leaf.Weibull it
                ? it.scale() * Math.pow(hazard, 1 / it.shape())
                : hazard / ((Leaf.Exponential) leaf).rate();
    }

    private void run(double horizon) {
        Arrays.setAll(left, i -> life(dynamics.life(aging[i])));
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        char[] state = dynamics.start(chance);
        double now = 0;
        while (true) {

            for (int e = 0; e < times.length; e++) {
                if (times[e] > now && dynamics.hasFailed(state, e)) {
                    times[e] = now;
                }
            }
            int next = -1;
            double wait = Double.POSITIVE_INFINITY;
            for (int i = 0; i < aging.length; i++) {
                paces[i] = dynamics.pace(state, aging[i]);
                if (paces[i] > 0 && left[i] / paces[i] < wait) {
                    wait = Math.max(0, left[i] / paces[i]);
                    next = aging[i];
                }
            }
            now += wait;
            if (now > horizon) {
                return;
            }
            for (int i = 0; i < aging.length; i++) {
                left[i] -= wait * paces[i];
            }
            dynamics.fail(state, next, chance);
        }
    }
}
