package dev.wearpath.planning.internal.steps;

import dev.wearpath.planning.internal.genetic.Evolution;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.steps.Staircase.Tread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The global stage under step loading: evolves the levels and their lengths. */
final class StepEvolution {
    /** A step whose weight gene is below this is left out, so that the number of steps evolves too. */
    private static final double UNUSED = 0.2;

    private final StepSpace space;
    private final int stresses;
    private final int fixed;
    private final int slots;

    private StepEvolution(StepSpace space) {
        this.space = space;
        stresses = space.region.stresses();
        fixed = space.fixed.size();
        slots = Math.min(space.mostSteps(), fixed + 2 * stresses + 2);
    }

    /** Starts for the polish, best first: the best seen, and others at even ranks. */
    static List<Staircase> starts(StepSpace space, long seed) {
        StepEvolution search = new StepEvolution(space);
        return new Evolution("steps", search.slots, search.stresses, seed).starts(search::decode, stairs -> true);
    }

    /** A weight for each slot, the fixed levels' first, and then each slot's position on each axis. */
    private Staircase decode(double[] genes) {
        int[] used = IntStream.range(0, slots)
                .filter(slot -> slot < Math.max(1, fixed) || genes[slot] >= UNUSED)
                .toArray();
        double[] weights = Arrays.stream(used)
                .mapToDouble(slot -> Evolution.weight(genes[slot]))
                .toArray();
        int[] lengths = new Limits(space.intervals(), used.length, 1).share(weights);
        // Each axis is sorted on its own, so that no stress falls.
        double[][] positions = new double[stresses][];
        Arrays.setAll(
                positions,
                a -> Arrays.stream(used, fixed, used.length)
                        .mapToDouble(slot -> Evolution.position(genes[slots + slot * stresses + a]))
                        .sorted()
                        .toArray());
        List<Tread> treads = new ArrayList<>();
        for (int i = 0; i < fixed; i++) {
            treads.add(new Tread(null, space.fixed.get(i), lengths[i]));
        }
        for (int i = fixed; i < used.length; i++) {
            double[] shares = new double[stresses];
            for (int a = 0; a < stresses; a++) {
                shares[a] = positions[a][i - fixed];
            }
            treads.add(Tread.at(space.region.scannedAt(shares), lengths[i]));
        }
        return space.of(treads);
    }
}
