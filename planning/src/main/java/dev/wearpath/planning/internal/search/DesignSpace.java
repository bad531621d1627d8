package dev.wearpath.planning.internal.search;

import dev.wearpath.planning.internal.criterion.Objective;
import dev.wearpath.planning.internal.problem.AllocationLimits;
import dev.wearpath.planning.internal.region.DesignPoint;
import dev.wearpath.planning.internal.region.DesignRegion;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The exact designs within a region and limits. A loading says how one is evaluated. Not thread-safe. */
public abstract class DesignSpace {
    /**
     * How hard to search, which follows from what an evaluation costs.
     *
     * @param roughDepth between scanned levels, starts are compared after this many halvings; only the winner is
     *     refined
     * @param negligible off the grid, a round that gains less than this share of the criterion is the last
     * @param idle off the grid, levels that together gain less than this share are dropped
     * @param balancing about how many evaluations the exchanges of one level may spend on allocating units
     */
    public record Tuning(int roughDepth, double negligible, double idle, int balancing) {}

    public final DesignRegion region;
    public final AllocationLimits limits;
    /** The fixed levels whose units the search chooses; every design must have them. */
    public final List<DesignPoint> pinned;

    final Tuning tuning;
    private @Nullable ExactDesign bestMade;

    protected DesignSpace(DesignRegion region, AllocationLimits limits, List<DesignPoint> pinned, Tuning tuning) {
        this.region = region;
        this.limits = limits;
        this.pinned = pinned;
        this.tuning = tuning;
    }

    /** The loss of levels in any order; infinite if they break a constraint. */
    public abstract double loss(DesignPoint[] levels, int[] units);

    /** The design of distinct rising levels. */
    protected abstract ExactDesign evaluate(DesignPoint[] levels, int[] units);

    /** Changes, in place, the genetic algorithm's positions of the free levels, so that they can form a design. */
    protected void repair(double[][] positions) {}

    /** Whether no level is barred, and all pinned ones are there. */
    protected final boolean admits(DesignPoint[] levels) {
        int fixed = 0;
        for (DesignPoint level : levels) {
            if (level.kind == DesignPoint.Kind.BARRED) {
                return false;
            }
            fixed += level.kind == DesignPoint.Kind.FIXED ? 1 : 0;
        }
        return fixed == pinned.size();
    }

    /** The design of levels in any order: empty ones are dropped, and those that are one chamber are merged. */
    public ExactDesign design(DesignPoint[] levels, int[] units) {
        DesignPoint[] kept = new DesignPoint[levels.length];
        int[] counts = new int[levels.length];
        int size = 0;
        for (int i = 0; i < levels.length; i++) {
            if (units[i] == 0) {
                continue;
            }
            int twin = 0;
            while (twin < size && !region.same(kept[twin], levels[i])) {
                twin++;
            }
            if (twin < size) {
                counts[twin] += units[i];
                continue;
            }
            int place = size++;
            for (; place > 0 && kept[place - 1].compareTo(levels[i]) > 0; place--) {
                kept[place] = kept[place - 1];
                counts[place] = counts[place - 1];
            }
            kept[place] = levels[i];
            counts[place] = units[i];
        }
        ExactDesign made = evaluate(Arrays.copyOf(kept, size), Arrays.copyOf(counts, size));
        bestMade = bestMade == null ? made : bestMade.orBetter(made);
        return made;
    }

    /** The best of the designs that were made; there must have been one. */
    public ExactDesign bestSoFar() {
        return Objects.requireNonNull(bestMade);
    }

    /** The better of a design and a trial, which is made into a design only if it has a chance. */
    public ExactDesign better(ExactDesign best, DesignPoint[] levels, int[] units) {
        return loss(levels, units) <= best.loss + Objective.TIE ? best.orBetter(design(levels, units)) : best;
    }

    /**
     * Exchanges units between pairs of levels, in place, until no exchange helps. The criterion is convex in the units,
     * so halving strides need only about log(units) rounds.
     */
    private void balance(DesignPoint[] levels, int[] units) {
        double best = loss(levels, units);
        if (best == Double.POSITIVE_INFINITY) {
            return;
        }
        for (int stride = Math.max(1, Integer.highestOneBit(limits.units() / 8)); stride > 0; stride /= 2) {
            double before;
            do {
                before = best;
                best = exchange(levels, units, stride, best);
            } while (best < before && levels.length > 2);
        }
    }

    private double exchange(DesignPoint[] levels, int[] units, int stride, double loss) {
        double best = loss;
        for (int from = 0; from < levels.length; from++) {
            for (int to = 0; to < levels.length; to++) {
                while (to != from && units[from] - stride >= limits.minUnits()) {
                    units[from] -= stride;
                    units[to] += stride;
                    double trial = loss(levels, units);
                    if (!(trial < best - Objective.TIE / 100)) {
                        units[from] += stride;
                        units[to] -= stride;
                        break;
                    }
                    best = trial;
                }
            }
        }
        return best;
    }

    /** The design of these levels with the units balanced; the arrays are left as they are. */
    ExactDesign balanced(DesignPoint[] levels, int[] units) {
        int[] moved = units.clone();
        balance(levels, moved);
        return design(levels, moved);
    }
}
