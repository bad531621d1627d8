package dev.wearpath.internal.tree.continuous;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.tree.FailureLaw;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Simulates a dynamic module from failure to failure. Each leaf draws its life once, and spends it at its rate of
 * aging.
 */
final class ModuleSimulation {

    private static final int BATCH = 20_000;

    private final StateTransitions transitions;
    private final RandomStream stream;
    private final StateTransitions.Chance chance;
    private final int[] aging;
    private final double[] left;
    private final double[] agingRates;
    private final double[] times;

    private ModuleSimulation(StateTransitions transitions, long seed) {
        this.transitions = transitions;
        RandomStream random = RandomStream.of(seed, 0);
        stream = random;
        chance = probability -> random.uniform() < probability;
        aging = IntStream.range(0, transitions.size())
                .filter(e -> !(transitions.law(e) instanceof FailureLaw.Initial))
                .toArray();
        left = new double[aging.length];
        agingRates = new double[aging.length];
        times = new double[transitions.size()];
    }

    static Histories histories(
            StateTransitions transitions, double horizon, int steps, double relativeError, long seed) {
        ModuleSimulation simulation = new ModuleSimulation(transitions, seed);
        Histories histories = new Histories(transitions.size(), horizon, steps);
        while (!transitions.isOutOfWork()) {
            simulation.run(horizon);
            histories.add(simulation.times, transitions.root());
            if (histories.runs() % BATCH == 0) {
                double failures = (double) histories.failures();
                if (1 / failures - 1 / (double) histories.runs() <= relativeError * relativeError) {
                    break;
                }
            }
        }
        return histories;
    }

    private void run(double horizon) {
        Arrays.setAll(left, i -> transitions.law(aging[i]).ageAt(-Math.log(1 - stream.uniform())));
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        char[] state = transitions.start(chance);
        double now = 0;
        while (true) {

            for (int e = 0; e < times.length; e++) {
                if (times[e] > now && transitions.hasFailed(state, e)) {
                    times[e] = now;
                }
            }
            int next = -1;
            double wait = Double.POSITIVE_INFINITY;
            for (int i = 0; i < aging.length; i++) {
                agingRates[i] = transitions.agingRate(state, aging[i]);
                if (agingRates[i] > 0 && left[i] / agingRates[i] < wait) {
                    wait = Math.max(0, left[i] / agingRates[i]);
                    next = aging[i];
                }
            }
            now += wait;
            if (now > horizon) {
                return;
            }
            for (int i = 0; i < aging.length; i++) {
                left[i] -= wait * agingRates[i];
            }
            transitions.fail(state, next, chance);
        }
    }
}
