package dev.wearpath.internal.tree.continuous;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Workers;
import dev.wearpath.internal.tree.KeyIndex;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reduced ordered binary decision diagrams (Bryant 1986) of monotone functions. A function is the number of its first
 * node, and its probability is p P(high) + (1 − p) P(low) (Rauzy 1993).
 */
public final class DecisionDiagram {
    static final int FALSE = 0;
    static final int TRUE = 1;
    private static final int MAX_STEPS = 2_000_000;
    private static final int MAX_PAIRS = 300_000;

    /** The nodes after the two constants. */
    private final KeyIndex unique = new KeyIndex();

    private final KeyIndex done = new KeyIndex();
    private int[] results = new int[16];
    private int[] variables = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    private int[] lows = {FALSE, TRUE};
    private int[] highs = {FALSE, TRUE};
    private int size = 2;

    int size() {
        return size;
    }

    int variable(int variable) {
        return node(variable, FALSE, TRUE);
    }

    /** The odd factor is a bijection that spreads the hash codes. */
    private static long key(long tag, long first, long second) {
        return ((tag << 48) | (first << 24) | second) * 0x9e3779b97f4a7c15L;
    }

    private int node(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        int known = unique.add(key(variable, low, high)) + 2;
        if (known < size) {
            return known;
        }
        if (size == lows.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            lows = Arrays.copyOf(lows, 2 * size);
            highs = Arrays.copyOf(highs, 2 * size);
        }
        variables[size] = variable;
        lows[size] = low;
        highs[size] = high;
        return size++;
    }

    public int and(int f, int g) {
        return apply(FALSE, f, g);
    }

    int or(int f, int g) {
        return apply(TRUE, f, g);
    }

    int atLeast(int needed, int[] inputs) {
        int[] counts = new int[needed + 1];
        counts[0] = TRUE;
        // From the last, whose variables lie deepest, and only the counts that can still reach what is needed.
        for (int i = inputs.length - 1; i >= 0; i--) {
            for (int k = Math.min(needed, inputs.length - i); k >= Math.max(1, needed - i); k--) {
                counts[k] = or(counts[k], and(inputs[i], counts[k - 1]));
            }
        }
        return counts[needed];
    }

    private int low(int f, int variable) {
        return variables[f] == variable ? lows[f] : f;
    }

    private int high(int f, int variable) {
        return variables[f] == variable ? highs[f] : f;
    }

    /** The operation in which the given constant decides the result. */
    private int apply(int deciding, int f, int g) {
        if (f > g) {
            return apply(deciding, g, f);
        }
        if (f <= TRUE || f == g) {
            return f == deciding ? f : g;
        }
        long key = key(deciding, f, g);
        int known = done.find(key);
        if (known >= 0) {
            return results[known];
        }
        Workers.checkCancelled();
        if (done.size() > MAX_STEPS) {
            throw new InvalidInputException(
                    "tree",
                    "The tree's decision diagram takes more than " + MAX_STEPS + " steps to build.",
                    "Split the tree, or list the inputs that share events next to one another.");
        }
        int v = Math.min(variables[f], variables[g]);
        int result = node(v, apply(deciding, low(f, v), low(g, v)), apply(deciding, high(f, v), high(g, v)));
        if (done.size() == results.length) {
            results = Arrays.copyOf(results, 2 * results.length);
        }
        results[done.add(key)] = result;
        return result;
    }

    /** Every function's probability, from the variables'. */
    public double[] probabilities(double[] p) {
        Workers.checkCancelled();
        double[] values = new double[size];
        values[TRUE] = 1;
        for (int f = 2; f < size; f++) {
            values[f] = p[variables[f]] * values[highs[f]] + (1 - p[variables[f]]) * values[lows[f]];
        }
        return values;
    }

    /** The derivative of a function's probability by each variable's: Birnbaum's importance. */
    public double[] derivatives(int root, double[] p) {
        double[] values = probabilities(p);
        double[] reached = new double[size];
        double[] derivatives = new double[p.length];
        reached[root] = 1;
        for (int f = root; f > TRUE; f--) {
            derivatives[variables[f]] += reached[f] * (values[highs[f]] - values[lows[f]]);
            reached[highs[f]] += reached[f] * p[variables[f]];
            reached[lows[f]] += reached[f] * (1 - p[variables[f]]);
        }
        return derivatives;
    }

    /**
     * The chance that one function holds at each of some times and another at the last, as variables only turn true.
     */
    public final class TwoTimes {
        private final Map<Long, double[]> known = new HashMap<>();
        private final double[][] p;
        private final double[][] values;

        /** From the variables' and the functions' probabilities at each time. */
        public TwoTimes(double[][] p, double[][] values) {
            this.p = p;
            this.values = values;
        }

        /** Null once the work has passed its limit. */
        public double @Nullable [] joint(int early, int late) {
            int last = p.length - 1;
            if (early <= TRUE || late <= TRUE || early == late) {
                double[] joint = new double[p.length];
                Arrays.setAll(joint, k -> values[k][early] * (early == late ? 1 : values[last][late]));
                return joint;
            }
            double[] joint = known.get(key(0, early, late));
            if (joint != null || known.size() > MAX_PAIRS) {
                return joint;
            }
            int v = Math.min(variables[early], variables[late]);
            double[] before = joint(high(early, v), high(late, v));
            double[] between = p[0][v] == p[last][v] ? before : joint(low(early, v), high(late, v));
            double[] never = joint(low(early, v), low(late, v));
            if (before == null || between == null || never == null) {
                return null;
            }
            joint = new double[p.length];
            for (int k = 0; k <= last; k++) {
                joint[k] = p[k][v] * before[k] + (p[last][v] - p[k][v]) * between[k] + (1 - p[last][v]) * never[k];
            }
            known.put(key(0, early, late), joint);
            return joint;
        }
    }
}
