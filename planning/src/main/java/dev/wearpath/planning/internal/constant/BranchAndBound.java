package dev.wearpath.planning.internal.constant;

import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficientDouble;

import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.problem.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The exact stage: tries every plan on a grid that a bound cannot rule out. With few units, the optimum can differ from
 * the next best plan in all its levels at once, which no local move sees.
 */
final class BranchAndBound {
    /** With more plans than this, it is not begun. */
    private static final double MAX_PLANS = 1e9;

    /** It gives up after scoring so many plans, whole or partial. */
    private static final int MAX_SCORES = 300_000;

    /** A bound must miss by this share, which is above its rounding error and keeps ties in the search. */
    private static final double SLACK = 1e-6;

    private final DesignSpace space;
    /** The pinned levels, which fill the first slots, and then the open ones. */
    private final List<Level> grid;

    private final int pinned;
    private final int maxScores;
    private final Level[] levels;
    private final int[] units;

    /** The mean information of a unit in the first design; it stands in for the units not yet placed. */
    private final double[] typical;

    private Design best;
    private double needed;
    private int scores;

    private BranchAndBound(DesignSpace space, Design start) {
        this.space = space;
        grid = new ArrayList<>(space.commitments.pinned());
        pinned = grid.size();
        grid.addAll(space.region.open());
        maxScores = MAX_SCORES / Math.max(1, space.objective.scenarios() / 4);
        levels = new Level[Math.min(space.limits.mostLevels(), grid.size())];
        units = new int[levels.length];
        typical = new double[space.objective.length()];
        for (int i = 0; i < start.size(); i++) {
            Objective.add(typical, (double) start.units[i] / space.limits.units(), start.levels[i].information);
        }
        best = start;
        needed = precisionOf(start);
    }

    /**
     * The best design, and whether all others were ruled out.
     *
     * @param proven false if the levels are continuous or the plans too many
     */
    record Outcome(Design best, boolean proven) {}

    /** Searches from a design that estimates the model; the better it is, the more is ruled out early. */
    static Outcome from(DesignSpace space, Design start) {
        if (space.region.depth() > 0 || plans(space) > MAX_PLANS) {
            return new Outcome(start, false);
        }
        BranchAndBound search = new BranchAndBound(space, start);
        search.branch(space.commitments.base(), 0, 0, space.limits.units());
        return new Outcome(search.best, search.scores <= search.maxScores);
    }

    /** The ways to choose k levels times the ways to share the spare units among them, summed over k. */
    private static double plans(DesignSpace space) {
        Limits limits = space.limits;
        int pinned = space.commitments.pinned().size();
        int grid = pinned + space.region.open().size();
        double plans = 0;
        for (int k = Math.max(1, pinned); k <= Math.min(limits.mostLevels(), grid) && plans <= MAX_PLANS; k++) {
            int spare = limits.units() - k * limits.minUnits();
            plans += binomialCoefficientDouble(grid - pinned, k - pinned)
                    * binomialCoefficientDouble(spare + k - 1, k - 1);
        }
        return plans;
    }

    /** Tries each way to put the units that are left on the grid from {@code first} up, in the slots from one on. */
    private void branch(double[] placed, int slot, int first, int left) {
        space.work.add((double) (grid.size() - first) * (10 + placed.length));
        space.work.check();
        double[] guess = placed.clone();
        int middleUnits = space.commitments.middleUnits();
        Objective.add(guess, left + middleUnits, typical);
        double[] tangent = space.objective.tangent(guess);
        scores++;
        double base = tangent == null ? Double.POSITIVE_INFINITY : Vectors.dot(tangent, placed);
        if (tangent != null && middleUnits > 0) {
            // The middle level is not known until the last is placed, so it is taken at its best.
            base += middleUnits
                    * grid.stream()
                            .mapToDouble(level -> Vectors.dot(tangent, level.information))
                            .max()
                            .orElseThrow();
        }
        int minUnits = space.limits.minUnits();
        // Downward, so that the most that a unit could add at any higher level is at hand.
        double mostAbove = 0;
        for (int index = grid.size() - 1; index >= first && scores <= maxScores; index--) {
            Level level = grid.get(index);
            double worth = tangent == null ? 0 : Vectors.dot(tangent, level.information);
            if (slot < pinned && index > slot) {
                mostAbove = Math.max(mostAbove, worth);
                continue;
            }
            levels[slot] = level;
            if (slot + 1 >= pinned && base + left * worth >= needed) {
                units[slot] = left;
                tryPlan(slot + 1);
            }
            int most = slot + 1 < levels.length && index + 1 < grid.size() ? left - minUnits : 0;
            for (int here = minUnits; here <= most && scores <= maxScores; here++) {
                if (base + here * worth + (left - here) * mostAbove >= needed) {
                    units[slot] = here;
                    double[] more = placed.clone();
                    Objective.add(more, here, level.information);
                    branch(more, slot + 1, index + 1, left - here);
                }
            }
            mostAbove = Math.max(mostAbove, worth);
        }
    }

    private void tryPlan(int size) {
        scores++;
        best = space.better(best, Arrays.copyOf(levels, size), Arrays.copyOf(units, size));
        needed = precisionOf(best);
    }

    private static double precisionOf(Design design) {
        return Math.exp(-design.score) * (1 - SLACK);
    }
}
