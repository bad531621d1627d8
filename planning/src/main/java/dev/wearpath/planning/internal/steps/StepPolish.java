package dev.wearpath.planning.internal.steps;

import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.Region;
import dev.wearpath.planning.internal.steps.Staircase.Tread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The local stage under step loading: near moves slide levels and change times, far moves replace or add a step. */
final class StepPolish {
    /** Between scanned levels, starts are compared after this many halvings; only the winner is refined fully. */
    private static final int ROUGH_DEPTH = 3;
    /** Off the grid, a round that gains less than this share of the criterion is the last. */
    private static final double NEGLIGIBLE = 1e-5;
    /** Off the grid, a level slides so often at one stride: more would only creep along a ridge. */
    private static final int SWEEPS = 3;

    /** How many far moves of each step are settled. */
    private static final int SETTLED = 3;

    private static final int NONE = -1;

    private final StepSpace space;
    private final Region region;
    private final int depth;
    private final double margin;
    private final Set<List<Tread>> visited = new HashSet<>();

    private StepPolish(StepSpace space, int depth) {
        this.space = space;
        this.depth = depth;
        region = space.region;
        margin = region.depth() > ROUGH_DEPTH ? NEGLIGIBLE : Objective.TIE;
    }

    /** The best staircase that any of the starts leads to. */
    static Staircase best(StepSpace space, List<Staircase> starts) {
        StepPolish rough = new StepPolish(space, Math.min(ROUGH_DEPTH, space.region.depth()));
        Staircase best = starts.get(0);
        for (Staircase start : starts) {
            best = best.orBetter(rough.improve(start));
        }
        StepPolish fine = new StepPolish(space, space.region.depth());
        Staircase before;
        do {
            before = best;
            best = fine.jointMove(fine.settle(best));
        } while (best.beatsBy(before, fine.margin));
        return fine.withoutIdleSteps(best);
    }

    private Staircase withoutIdleSteps(Staircase refined) {
        Staircase stairs = refined;
        for (int i = refined.size() - 1; i >= 0; i--) {
            if (i < stairs.size() && stairs.size() > 1 && stairs.tread(i).free() != null) {
                Staircase fewer = settle(without(stairs, i));
                stairs = refined.beatsBy(fewer, margin) ? stairs : fewer;
            }
        }
        return stairs;
    }

    private Staircase improve(Staircase start) {
        Staircase stairs = settle(start);
        // From a staircase that an earlier start reached, the way on is the same.
        while (visited.add(stairs.treads())) {
            Staircase next = jointMove(stairs);
            if (!next.beatsBy(stairs, margin)) {
                next = next.orBetter(farMove(stairs));
            }
            if (!next.beatsBy(stairs, margin)) {
                return next;
            }
            stairs = settle(next);
        }
        return stairs;
    }

    /** Near moves until none gains. */
    private Staircase settle(Staircase start) {
        Staircase stairs = start;
        Staircase before;
        do {
            before = stairs;
            stairs = slide(retime(stairs), 0, depth, NONE);
        } while (stairs.beatsBy(before, margin));
        return stairs;
    }

    /** Hands inspections from any step to any other, in ever smaller lots. */
    private Staircase retime(Staircase start) {
        Staircase stairs = start;
        for (int lot = Integer.highestOneBit(Math.max(1, space.intervals() / 4)); lot > 0; lot /= 2) {
            Staircase before;
            do {
                before = stairs;
                for (Staircase next : handovers(before, lot)) {
                    stairs = stairs.orBetter(next);
                }
            } while (stairs.beats(before));
        }
        return stairs;
    }

    private List<Staircase> handovers(Staircase stairs, int lot) {
        List<Staircase> all = new ArrayList<>();
        for (int from = 0; from < stairs.size(); from++) {
            for (int to = 0; to < stairs.size(); to++) {
                if (from != to && stairs.tread(from).length() > lot) {
                    List<Tread> treads = new ArrayList<>(stairs.treads());
                    treads.set(from, treads.get(from).longer(-lot));
                    treads.set(to, treads.get(to).longer(lot));
                    all.add(space.of(treads));
                }
            }
        }
        return all;
    }

    /** Slides the levels, but for one that may be held, in strides that are halved so many times. */
    private Staircase slide(Staircase start, int coarsest, int finest, int held) {
        Staircase stairs = start;
        for (int halvings = coarsest; halvings <= Math.min(finest, depth); halvings++) {
            int sweeps = halvings == 0 ? Integer.MAX_VALUE : SWEEPS;
            Staircase before;
            do {
                before = stairs;
                for (int i = 0; i < stairs.size(); i++) {
                    for (Staircase next : i == held ? List.<Staircase>of() : slides(stairs, i, halvings)) {
                        stairs = stairs.orBetter(next);
                    }
                }
            } while (stairs.beats(before) && --sweeps > 0);
        }
        return stairs;
    }

    private List<Staircase> slides(Staircase stairs, int step, int halvings) {
        Level level = stairs.tread(step).free();
        List<Staircase> all = new ArrayList<>();
        if (level != null) {
            for (int[] direction : region.directions()) {
                // Between scanned levels, diagonals cost more than they find.
                if (halvings == 0 || Arrays.stream(direction).map(Math::abs).sum() == 1) {
                    all.add(moved(stairs, step, region.neighbour(level, direction, halvings)));
                }
            }
        }
        return all;
    }

    /** One near move that may lose, and then the others' answer to it: the way along a ridge or a constraint. */
    private Staircase jointMove(Staircase stairs) {
        Staircase best = stairs;
        for (Staircase next : handovers(stairs, 1)) {
            best = best.orBetter(slide(next, 0, depth, NONE));
        }
        for (int halvings = 0;
                halvings <= Math.min(depth, 2 * ROUGH_DEPTH) && !best.beatsBy(stairs, margin);
                halvings += ROUGH_DEPTH) {
            for (int i = 0; i < stairs.size(); i++) {
                for (Staircase next : slides(stairs, i, halvings)) {
                    if (!next.treads().equals(stairs.treads())) {
                        best = best.orBetter(retime(next))
                                .orBetter(retime(slide(next, halvings, halvings + ROUGH_DEPTH, i)));
                    }
                }
            }
        }
        return best;
    }

    private Staircase farMove(Staircase stairs) {
        Staircase best = stairs;
        for (int i = 0; i < stairs.size(); i++) {
            if (stairs.tread(i).free() != null) {
                TreeSet<Staircase> trials = new TreeSet<>();
                for (Level level : region.scanned()) {
                    trials.add(moved(stairs, i, level));
                }
                best = best.orBetter(settleSome(trials));
                if (stairs.size() > 1) {
                    Staircase fewer = settle(without(stairs, i));
                    best = best.orBetter(fewer).orBetter(added(fewer));
                }
            }
        }
        return best.orBetter(added(stairs));
    }

    /** The best outcome of a further step, cut from the longest. */
    private Staircase added(Staircase stairs) {
        int longest = 0;
        for (int i = 1; i < stairs.size(); i++) {
            longest = stairs.tread(i).length() > stairs.tread(longest).length() ? i : longest;
        }
        int length = stairs.tread(longest).length();
        if (stairs.size() >= space.mostSteps() || length < 2) {
            return stairs;
        }
        Staircase best = stairs;
        for (int cut : new int[] {1, length / 2}) {
            TreeSet<Staircase> trials = new TreeSet<>();
            for (Level level : region.scanned()) {
                List<Tread> treads = new ArrayList<>(stairs.treads());
                treads.set(longest, treads.get(longest).longer(-cut));
                treads.add(Tread.at(level, cut));
                trials.add(space.of(treads));
            }
            trials.removeIf(trial -> trial.size() <= stairs.size());
            best = trials.isEmpty() ? best : best.orBetter(settleSome(trials));
        }
        return best;
    }

    /** Settles the best and others ever further down the ranks, since the first few are mostly neighbours. */
    private Staircase settleSome(SortedSet<Staircase> trials) {
        List<Staircase> ranked = trials.stream().filter(Staircase::estimates).toList();
        Staircase best = trials.first();
        int count = Math.min(ranked.size(), SETTLED);
        for (int i = 0; i < count; i++) {
            best = best.orBetter(settle(ranked.get(ranked.size() * i * i / (count * count))));
        }
        return best;
    }

    private Staircase moved(Staircase stairs, int step, Level level) {
        List<Tread> treads = new ArrayList<>(stairs.treads());
        treads.set(step, Tread.at(level, treads.get(step).length()));
        return space.of(treads);
    }

    private Staircase without(Staircase stairs, int step) {
        List<Tread> treads = new ArrayList<>(stairs.treads());
        int length = treads.remove(step).length();
        int heir = Math.max(0, step - 1);
        treads.set(heir, treads.get(heir).longer(length));
        return space.of(treads);
    }
}
