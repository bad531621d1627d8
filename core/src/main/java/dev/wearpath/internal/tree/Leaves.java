package dev.wearpath.internal.tree;

import dev.wearpath.life.Life;
import dev.wearpath.tree.Leaf;
import dev.wearpath.tree.TreeResult.Importance;
import org.jspecify.annotations.Nullable;

/** When a leaf fails, and how much that matters. */
public final class Leaves {
    private Leaves() {}

    /** The chance that it has failed by a time, if it is in service from the start. */
    public static double unreliability(Leaf leaf, double time) {
        if (leaf instanceof Leaf.Exponential it) {
            return -Math.expm1(-it.rate() * time);
        }
        if (leaf instanceof Leaf.Weibull it) {
            return -Math.expm1(-Math.pow(time / it.scale(), it.shape()));
        }
        if (leaf instanceof Leaf.Degrading it) {
            return Life.at(it.parameters(), it.levels()).of(it.indicator()).unreliability(time);
        }
        if (leaf instanceof Leaf.Graded it) {
            return unreliability(it.onset(), time) * (1 - it.degrees().getOrDefault(0.0, 0.0));
        }
        return ((Leaf.Probability) leaf).value();
    }

    /** The measures from p, U (above 0), U₁ and U₀; NaN stands for a U₁ or U₀ whose condition can't happen. */
    public static Importance importance(String event, double p, double u, double ifFailed, double ifNot) {
        // A leaf that has no effect must not show rounding as its importance.
        double birnbaum = Math.abs(ifFailed - ifNot) <= 1e-14 * ifFailed ? 0 : ifFailed - ifNot;
        return new Importance(
                event,
                p,
                p == 0 ? 0 : Math.min(1, p * ifFailed / u),
                finite(birnbaum),
                finite(birnbaum * p / u),
                finite(ifFailed / u),
                finite(u / ifNot));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
