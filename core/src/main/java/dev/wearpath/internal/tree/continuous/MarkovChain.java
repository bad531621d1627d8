package dev.wearpath.internal.tree.continuous;

import dev.wearpath.Workers;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.internal.tree.FailureLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states of a module whose leaves have constant rates, solved by uniformization (Jensen 1953): with q the fastest
 * rate of exit and P = I + Q/q, p(t) = Σ exp(−qt) (qt)ⁿ/n! · p(0)Pⁿ.
 */
final class MarkovChain {
    /** The most states × events to hold. */
    private static final long MAX_CELLS = 12_000_000;

    /** The most jumps expected in one series, whose first weight must not underflow. */
    private static final double MAX_JUMPS = 400;

    private final StateTransitions transitions;
    private final boolean absorbing;
    private final int limit;
    private final List<String> states = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Double> initial = new HashMap<>();
    private int[] from = new int[64];
    private int[] to = new int[64];
    private double[] rates = new double[64];
    private int edges;
    private double[] exits = {};
    private double fastest;

    private MarkovChain(StateTransitions transitions, boolean absorbing, int limit) {
        this.transitions = transitions;
        this.absorbing = absorbing;
        this.limit = (int) Math.min(limit, MAX_CELLS / transitions.size());
    }

    /** The chain, or null if it is too large, too stiff or not Markov. If absorbing, it ends when the root fails. */
    static @Nullable MarkovChain of(
            StateTransitions transitions, boolean absorbing, int limit, double horizon, int steps, WorkLimits limits) {
        if (IntStream.range(0, transitions.size()).anyMatch(e -> transitions.law(e) instanceof FailureLaw.Weibull)) {
            return null;
        }
        MarkovChain chain = new MarkovChain(transitions, absorbing, limit);
        double allowed = limits.products.offer();
        if (!transitions.within(limits.steps, () -> chain.explore(allowed / (20.0 * steps)))) {
            return null;
        }
        double products = (chain.edges + 20.0) * (2 * chain.fastest * horizon + 20.0 * steps);
        if (!(products < allowed)) {
            return null;
        }
        limits.products.spend(products);
        return chain;
    }

    private boolean explore(double mostEdges) {
        if (!branch(transitions::start, (state, weight) -> initial.merge(state, weight, Double::sum))) {
            return false;
        }
        for (int s = 0; s < states.size(); s++) {
            if (edges > mostEdges) {
                return false;
            }
            int source = s;
            char[] state = states.get(s).toCharArray();
            if (absorbing && transitions.hasFailed(state, transitions.root())) {
                continue;
            }
            for (int e = 0; e < transitions.size(); e++) {
                int leaf = e;
                double rate = transitions.law(e) instanceof FailureLaw.Exponential it
                        ? it.rate() * transitions.agingRate(state, e)
                        : 0;
                Function<StateTransitions.Chance, char[]> step = chance -> {
                    char[] next = state.clone();
                    transitions.fail(next, leaf, chance);
                    return next;
                };
                if (rate > 0 && !branch(step, (target, weight) -> connect(source, target, rate * weight))) {
                    return false;
                }
            }
        }
        exits = new double[states.size()];
        for (int i = 0; i < edges; i++) {
            exits[from[i]] += rates[i];
            fastest = Math.max(fastest, exits[from[i]]);
        }
        return true;
    }

    /** Replays a step for each way that its chances can fall; false if that passes the limit. */
    private boolean branch(Function<StateTransitions.Chance, char[]> step, BiConsumer<Integer, Double> outcome) {
        Replay replay = new Replay();
        int ways = 0;
        do {
            char[] state = step.apply(replay);
            if (replay.weight > 0) {
                outcome.accept(number(state), replay.weight);
            }
            if (++ways > limit || states.size() > limit || transitions.isOutOfWork()) {
                return false;
            }
        } while (replay.advance());
        return true;
    }

    private static final class Replay implements StateTransitions.Chance {
        private final BitSet happened = new BitSet();
        private int asked;
        private double weight = 1;

        @Override
        public boolean happens(double probability) {
            if (probability >= 1) {
                return true;
            }
            boolean happens = happened.get(asked++);
            weight *= happens ? probability : 1 - probability;
            return happens;
        }

        boolean advance() {
            int last = happened.previousClearBit(asked - 1);
            if (last >= 0) {
                happened.clear(last, asked);
                happened.set(last);
            }
            asked = 0;
            weight = 1;
            return last >= 0;
        }
    }

    private int number(char[] state) {
        if (absorbing && transitions.hasFailed(state, transitions.root())) {
            Arrays.fill(state, state[transitions.root()]);
        }
        return numbers.computeIfAbsent(new String(state), key -> {
            states.add(key);
            return states.size() - 1;
        });
    }

    private void connect(int source, int target, double rate) {
        if (edges == from.length) {
            from = Arrays.copyOf(from, 2 * edges);
            to = Arrays.copyOf(to, 2 * edges);
            rates = Arrays.copyOf(rates, 2 * edges);
        }
        from[edges] = source;
        to[edges] = target;
        rates[edges++] = rate;
    }

    /** Moves probabilities forward by a time, or expectations backward. Every term is positive, so none cancel. */
    private double[] advance(double[] vector, double time, boolean forward) {
        int[] source = forward ? from : to;
        int[] target = forward ? to : from;
        int pieces = (int) Math.ceil(fastest * time / MAX_JUMPS);
        double[] sum = vector;
        for (int piece = 0; piece < pieces; piece++) {
            Workers.checkCancelled();
            double jumps = fastest * time / pieces;
            double[] term = sum.clone();
            double[] next = new double[term.length];
            sum = new double[term.length];
            double weight = Math.exp(-jumps);
            for (int n = 1; n <= jumps + 1 || weight > 1e-40; n++) {
                for (int s = 0; s < term.length; s++) {
                    sum[s] += weight * term[s];
                    next[s] = term[s] * (fastest - exits[s]);
                }
                for (int i = 0; i < edges; i++) {
                    next[target[i]] += term[source[i]] * rates[i];
                }
                for (int s = 0; s < term.length; s++) {
                    term[s] = next[s] / fastest;
                }
                weight *= jumps / n;
            }
        }
        return sum;
    }

    private double[] start() {
        double[] start = new double[states.size()];
        initial.forEach((state, weight) -> start[state] = weight);
        return start;
    }

    private double[] rootFailed() {
        return states.stream()
                .mapToDouble(state -> transitions.hasFailed(state.toCharArray(), transitions.root()) ? 1 : 0)
                .toArray();
    }

    /** The root's unreliability at equal steps from 0 to the horizon. */
    Curve curve(double horizon, int steps) {
        double[] failed = rootFailed();
        double[] now = start();
        double[] curve = new double[steps + 1];
        for (int k = 0; k <= steps; k++) {
            now = k == 0 ? now : advance(now, horizon / steps, true);
            curve[k] = Math.min(1, Vectors.dot(now, failed));
        }
        return new Curve(curve, 0);
    }

    /** Of a chain that isn't absorbing: each state's chance at a time, by the chance that it leads to a failed root. */
    Histories histories(double horizon) {
        int last = Histories.INTERVALS;
        double[][] leadsToFailure = new double[last][];
        leadsToFailure[last - 1] = rootFailed();
        for (int k = last - 2; k >= 0; k--) {
            leadsToFailure[k] = advance(leadsToFailure[k + 1], horizon / last, false);
        }
        Histories histories = new Histories(transitions.size(), horizon, 0);
        double[] now = start();
        for (int k = 0; k < last; k++) {
            now = advance(now, horizon / last, true);
            for (int s = 0; s < now.length; s++) {
                char[] state = states.get(s).toCharArray();
                for (int e = 0; e < transitions.size(); e++) {
                    boolean failed = transitions.hasFailed(state, e);
                    if (failed || k == last - 1) {
                        histories.failing[e][failed ? k : last] += now[s] * leadsToFailure[k][s];
                        histories.surviving[e][failed ? k : last] += now[s] * (1 - leadsToFailure[k][s]);
                    }
                }
            }
        }
        Arrays.stream(histories.failing).forEach(MarkovChain::difference);
        Arrays.stream(histories.surviving).forEach(MarkovChain::difference);
        return histories;
    }

    private static void difference(double[] cumulative) {
        for (int k = Histories.INTERVALS - 1; k > 0; k--) {
            cumulative[k] = Math.max(0, cumulative[k] - cumulative[k - 1]);
        }
    }
}
