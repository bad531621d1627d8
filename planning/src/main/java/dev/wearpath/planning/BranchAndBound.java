package dev.wearpath.planning;

import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficientDouble;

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
    private final List<Level> grid;
    private final Level[] levels;
    private final int[] units;

    /** The mean information of a unit in the first design; it stands in for the units not yet placed. */
    private final double[] typical;

    private Design best;
    private double needed;
    private int scores;

    private BranchAndBound(DesignSpace space, Design start) {
        this.space = space;
        grid = space.region.scanned();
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
        search.branch(new double[space.objective.length()], 0, 0, space.limits.units());
        return new Outcome(search.best, search.scores <= MAX_SCORES);
    }

    /** The ways to choose k levels times the ways to share the spare units among them, summed over k. */
    private static double plans(DesignSpace space) {
        Limits limits = space.limits;
        int grid = space.region.scanned().size();
        double plans = 0;
        for (int k = 1; k <= Math.min(limits.mostLevels(), grid) && plans <= MAX_PLANS; k++) {
            int spare = limits.units() - k * limits.minUnits();
            plans += binomialCoefficientDouble(grid, k) * binomialCoefficientDouble(spare + k - 1, k - 1);
        }
        return plans;
    }

    /** Tries each way to put the units that are left on the grid from {@code first} up, in the slots from one on. */
    private void branch(double[] placed, int slot, int first, int left) {
        double[] guess = placed.clone();
        Objective.add(guess, left, typical);
        double[] tangent = space.objective.tangent(guess);
        scores++;
        double base = tangent == null ? Double.POSITIVE_INFINITY : Objective.dot(tangent, placed);
        int minUnits = space.limits.minUnits();
        // Downward, so that the most that a unit could add at any higher level is at hand.
        double mostAbove = 0;
        for (int index = grid.size() - 1; index >= first && scores <= MAX_SCORES; index--) {
            Level level = grid.get(index);
            double worth = tangent == null ? 0 : Objective.dot(tangent, level.information);
            levels[slot] = level;
            if (base + left * worth >= needed) {
                units[slot] = left;
                tryPlan(slot + 1);
            }
            int most = slot + 1 < levels.length && index + 1 < grid.size() ? left - minUnits : 0;
            for (int here = minUnits; here <= most && scores <= MAX_SCORES; here++) {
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
