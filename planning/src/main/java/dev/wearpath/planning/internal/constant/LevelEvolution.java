package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.genetic.Evolution;
import dev.wearpath.planning.internal.problem.Level;
import java.util.Arrays;
import java.util.List;

/** The global stage under constant stress: evolves the scanned levels and their shares of the units. */
final class LevelEvolution {
    /** A level whose weight gene is below this is left out, so that the number of levels evolves too. */
    private static final double UNUSED = 0.15;

    private final DesignSpace space;
    private final int stresses;
    private final int slots;

    private LevelEvolution(DesignSpace space) {
        this.space = space;
        stresses = space.region.stresses();
        slots = Math.min(
                space.limits.mostLevels(),
                2 * stresses + 2 + space.commitments.pinned().size());
    }

    /** Starts for the polish, best first. All of them estimate the model. */
    static List<Design> starts(DesignSpace space, long seed) {
        LevelEvolution search = new LevelEvolution(space);
        return new Evolution("levels", search.slots, search.stresses, seed)
                .starts(search::decode, Design::estimatesModel);
    }

    /** Each slot has a weight and a position on each axis. Every genotype meets the limits. */
    private Design decode(double[] genes) {
        Level[] levels = new Level[slots];
        double[] weights = new double[slots];
        double[] shares = new double[stresses];
        List<Level> pinned = space.commitments.pinned();
        int used = 0;
        for (int slot = 0; slot < slots; slot++) {
            int first = slot * (stresses + 1);
            if (genes[first] >= UNUSED || slot <= stresses || slot < pinned.size()) {
                for (int a = 0; a < stresses; a++) {
                    shares[a] = Evolution.position(genes[first + 1 + a]);
                }
                levels[used] = slot < pinned.size() ? pinned.get(slot) : space.region.scannedAt(shares);
                weights[used++] = Evolution.weight(genes[first]);
            }
        }
        return space.design(Arrays.copyOf(levels, used), space.limits.share(Arrays.copyOf(weights, used)));
    }
}
