package dev.wearpath.planning;

import java.util.Arrays;

/** All designs within a region and limits: it scores and makes them. Not thread-safe. */
final class DesignSpace {
    final Region region;
    final Limits limits;
    final Objective objective;
    private final double[] sum;

    DesignSpace(Region region, Limits limits, Objective objective) {
        this.region = region;
        this.limits = limits;
        this.objective = objective;
        sum = new double[objective.length()];
    }

    /** The score of levels in any order, without allocation. */
    double score(Level[] levels, int[] units) {
        return objective.score(information(levels, units));
    }

    private double[] information(Level[] levels, int[] units) {
        Arrays.fill(sum, 0);
        for (int i = 0; i < levels.length; i++) {
            Objective.add(sum, units[i], levels[i].information);
        }
        return sum;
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
        double[] information = information(kept, counts);
        return new Design(kept, counts, objective.score(information), objective.volume(information));
    }

    /** The better of a design and a trial, which is made into a design only if it has a chance. */
    Design better(Design best, Level[] levels, int[] units) {
        return score(levels, units) <= best.score + Design.TIE ? best.orBetter(design(levels, units)) : best;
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
                    if (!(trial < best - Design.TIE / 100)) {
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
