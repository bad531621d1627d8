package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.Region;
import dev.wearpath.planning.internal.problem.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All designs within a region and limits: it scores and makes them. Not thread-safe. */
final class DesignSpace {
    final Region region;
    final Limits limits;
    final Objective objective;
    final Commitments commitments;
    final Work work;
    private final double[] sum;
    private @Nullable Design bestMade;

    DesignSpace(Region region, Limits limits, Objective objective, Commitments commitments, Work work) {
        this.work = work;
        this.commitments = commitments;
        this.region = region;
        this.limits = limits;
        this.objective = objective;
        sum = new double[objective.length()];
    }

    /** The score of levels in any order; infinite if they break a constraint. */
    double score(Level[] levels, int[] units) {
        return sumUp(levels, units) ? objective.score(sum) : Double.POSITIVE_INFINITY;
    }

    /** Puts the whole test's information in {@code sum}; false if the levels break a constraint. */
    private boolean sumUp(Level[] levels, int[] units) {
        work.add(levels.length * (60.0 + sum.length));
        work.check();
        System.arraycopy(commitments.base(), 0, sum, 0, sum.length);
        int pinned = 0;
        for (int i = 0; i < levels.length; i++) {
            if (levels[i].kind == Level.Kind.BARRED) {
                return false;
            }
            pinned += levels[i].kind == Level.Kind.FIXED ? 1 : 0;
            Objective.add(sum, units[i], levels[i].information);
        }
        if (commitments.middleUnits() > 0) {
            Level middle = middle(levels);
            if (middle == null) {
                return false;
            }
            Objective.add(sum, commitments.middleUnits(), middle.information);
        }
        return pinned == commitments.pinned().size();
    }

    /** The compromise level of a design; null if that would not be a chamber of its own. */
    @Nullable
    Level middle(Level[] levels) {
        List<Level> all = new ArrayList<>(Arrays.asList(levels));
        commitments.set().forEach(group -> all.add(group.level()));
        Level middle = all.size() < 2 ? null : region.middle(all);
        if (middle == null || middle.kind != Level.Kind.OPEN) {
            return null;
        }
        for (Level level : levels) {
            if (region.same(level, middle)) {
                return null;
            }
        }
        return middle;
    }

    /** The design of levels in any order: empty ones are dropped, and those that are one chamber are merged. */
    Design design(Level[] levels, int[] units) {
        Level[] kept = new Level[levels.length];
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
        kept = Arrays.copyOf(kept, size);
        counts = Arrays.copyOf(counts, size);
        Design made = sumUp(kept, counts)
                ? new Design(kept, counts, objective.score(sum), objective.volume(sum))
                : new Design(kept, counts, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        bestMade = bestMade == null ? made : bestMade.orBetter(made);
        return made;
    }

    /** The best of the designs that were made; there must have been one. */
    Design bestSoFar() {
        return Objects.requireNonNull(bestMade);
    }

    /** The better of a design and a trial, which is made into a design only if it has a chance. */
    Design better(Design best, Level[] levels, int[] units) {
        return score(levels, units) <= best.score + Objective.TIE ? best.orBetter(design(levels, units)) : best;
    }

    /**
     * Exchanges units between pairs of levels, in place, until no exchange helps. The criterion is convex in the units,
     * so halving strides need only about log(units) rounds.
     */
    void balance(Level[] levels, int[] units) {
        double best = score(levels, units);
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

    private double exchange(Level[] levels, int[] units, int stride, double score) {
        double best = score;
        for (int from = 0; from < levels.length; from++) {
            for (int to = 0; to < levels.length; to++) {
                while (to != from && units[from] - stride >= limits.minUnits()) {
                    units[from] -= stride;
                    units[to] += stride;
                    double trial = score(levels, units);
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
    Design balanced(Level[] levels, int[] units) {
        int[] moved = units.clone();
        balance(levels, moved);
        return design(levels, moved);
    }
}
