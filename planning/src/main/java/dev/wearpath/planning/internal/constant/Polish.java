package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.problem.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The local stage. Far moves take a level anywhere in the region or add one; the most promising are then settled by
 * near moves, even if they look worse at first.
 */
final class Polish {
    /** Between scanned levels, starts are compared after this many halvings; only the winner is refined fully. */
    private static final int ROUGH_DEPTH = 4;
    /** About how many scores one level's far moves may spend on balancing units. */
    private static final int BALANCING_EFFORT = 5000;
    /** How many far moves of each level are settled, for each stress. */
    private static final int SETTLED = 3;
    /** Off the grid, a round that gains less than this share of the criterion is the last. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Off the grid, levels that together gain less than this share of the criterion are dropped. */
    private static final double IDLE = 1e-6;

    private final DesignSpace space;
    private final Descent descent;
    private final Set<Design> visited = new HashSet<>();

    private Polish(DesignSpace space) {
        this.space = space;
        descent = new Descent(space, Math.min(ROUGH_DEPTH, space.region.depth()));
    }

    /** The best design that any of the starts leads to. */
    static Design best(DesignSpace space, List<Design> starts) {
        Polish polish = new Polish(space);
        Design best = starts.get(0);
        for (Design start : starts) {
            best = best.orBetter(polish.improve(start));
        }
        return space.region.depth() > ROUGH_DEPTH ? withoutIdleLevels(space, refine(space, best)) : best;
    }

    /** With several stresses, many plans can be equally good off the grid; the one with fewer chambers is cheaper. */
    private static Design withoutIdleLevels(DesignSpace space, Design refined) {
        Descent fine = new Descent(space, space.region.depth());
        Design design = refined;
        int size;
        do {
            size = design.size();
            Design merged = fine.bestMerge(design);
            if (merged.score < refined.score + IDLE) {
                design = merged;
            }
        } while (design.size() < size);
        return design;
    }

    private static Design refine(DesignSpace space, Design rough) {
        Descent fine = new Descent(space, space.region.depth());
        Design design = rough;
        double before;
        do {
            before = design.score;
            design = fine.jointMove(fine.settle(design));
        } while (design.score < before - NEGLIGIBLE);
        return design;
    }

    private Design improve(Design start) {
        Design design = descent.settle(start);
        // From a design that an earlier start reached, the way on is the same.
        while (visited.add(design)) {
            Design next = descent.jointMove(design);
            if (!gains(next, design)) {
                next = next.orBetter(farMove(design));
            }
            if (!gains(next, design)) {
                return next;
            }
            design = descent.settle(next);
        }
        return design;
    }

    private boolean gains(Design next, Design design) {
        return space.region.depth() > ROUGH_DEPTH ? next.score < design.score - NEGLIGIBLE : next.beats(design);
    }

    private Design farMove(Design design) {
        Design best = design;
        for (int i = 0; i < design.size(); i++) {
            best = best.orBetter(relocate(design, design.levels, design.units, i));
        }
        if (design.size() < space.limits.mostLevels()) {
            // The new level takes the least units, from the others in proportion to what they can spare.
            double[] spare = new double[design.size() + 1];
            for (int i = 0; i < design.size(); i++) {
                spare[i] = design.units[i] - space.limits.minUnits();
            }
            Level[] levels = Arrays.copyOf(design.levels, spare.length);
            best = best.orBetter(relocate(design, levels, space.limits.share(spare), design.size()));
        }
        return best;
    }

    private record Trial(Level level, double score) {}

    /** The best outcome of putting the level in one slot anywhere in the region. */
    private Design relocate(Design design, Level[] given, int[] units, int slot) {
        Level[] levels = given.clone();
        int[] fewest = withFewest(units, slot);
        List<Trial> trials = new ArrayList<>();
        for (Level level : space.region.scanned()) {
            levels[slot] = level;
            double score = Math.min(space.score(levels, units), space.score(levels, fewest));
            if (score < Double.POSITIVE_INFINITY) {
                trials.add(new Trial(level, score));
            }
        }
        trials.sort(Comparator.comparingDouble(Trial::score));
        int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(space.limits.units());
        int affordable = Math.max(20, BALANCING_EFFORT / (levels.length * levels.length * rounds));
        TreeSet<Design> balanced = new TreeSet<>();
        for (Trial trial : trials.subList(0, Math.min(affordable, trials.size()))) {
            levels[slot] = trial.level();
            balanced.add(space.balanced(levels, units));
        }
        balanced.remove(design);
        return settleSome(design, new ArrayList<>(balanced));
    }

    /** Settles the best and others ever further down the ranks, since the first few are mostly neighbours. */
    private Design settleSome(Design design, List<Design> ranked) {
        Design best = design;
        int count = SETTLED * space.region.stresses();
        int rank = -1;
        for (int i = 0; i < count; i++) {
            rank = Math.max(rank + 1, ranked.size() * i * i / (count * count));
            if (rank < ranked.size() && ranked.get(rank).estimatesModel()) {
                best = best.orBetter(descent.settle(ranked.get(rank)));
            }
        }
        return best;
    }

    /** The units with the least allowed in one slot, and its others given to the fullest of the rest. */
    private int[] withFewest(int[] units, int slot) {
        int[] moved = units.clone();
        int fullest = slot;
        for (int i = 0; i < units.length; i++) {
            if (i != slot && (fullest == slot || units[i] > units[fullest])) {
                fullest = i;
            }
        }
        int spare = units[slot] - space.limits.minUnits();
        moved[slot] -= spare;
        moved[fullest] += spare;
        return moved;
    }
}
