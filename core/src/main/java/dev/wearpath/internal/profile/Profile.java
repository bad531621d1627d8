package dev.wearpath.internal.profile;

import dev.wearpath.ComputationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The profile likelihood of one quantity. Each crest is found from the nearest one before it. Not thread-safe. */
final class Profile {
    private static final int MAX_HALVINGS = 5;

    final Surface surface;
    final Axis axis;

    private final NavigableMap<Double, Crest> found = new TreeMap<>();
    private final Map<Integer, Profile> rivals = new HashMap<>();

    Profile(Surface surface, Axis axis) {
        this.surface = surface;
        this.axis = axis;
    }

    /** The size of the signed root of the likelihood ratio. */
    double root(Crest crest) {
        if (crest.height > surface.height + 0.05) {
            throw new ComputationException(
                    "higher peak", "The likelihood has a higher peak than the one that the fit found.");
        }
        return Math.sqrt(2 * Math.max(0, surface.height - crest.height));
    }

    /** The crest at a position; null if it cannot be found. */
    @Nullable
    Crest at(double position) {
        Crest crest = follow(position, MAX_HALVINGS);
        List<Axis> others = axis.rivals(position);
        int leader = crest == null ? -1 : leader(others, crest, position);
        for (int j = 0; j < others.size(); j++) {
            Axis rival = others.get(j);
            Crest alone = j == leader
                    ? null
                    : rivals.computeIfAbsent(j, key -> new Profile(surface, rival))
                            .follow(position, 1);
            if (alone != null && (crest == null || alone.height > crest.height - 1)) {
                Crest other = climb(position).from(alone.point);
                if (other != null && (crest == null || other.height > crest.height)) {
                    crest = other;
                    found.put(position, other);
                }
            }
        }
        return crest;
    }

    /** The rival that brings the quantity to its position at this crest. */
    private int leader(List<Axis> others, Crest crest, double position) {
        double[] working = surface.chart.working(crest.point);
        int leader = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < others.size(); j++) {
            double gap = Math.abs(others.get(j).excess(working, position));
            if (gap < least) {
                least = gap;
                leader = j;
            }
        }
        return leader;
    }

    /** The farthest crest found between the estimate and a position. */
    Map.@Nullable Entry<Double, Crest> before(double position) {
        boolean above = position > axis.origin();
        Map.Entry<Double, Crest> entry = above ? found.floorEntry(position) : found.ceilingEntry(position);
        return entry != null && (entry.getKey() > axis.origin()) == above ? entry : null;
    }

    private @Nullable Crest follow(double position, int halvings) {
        Map.Entry<Double, Crest> inner = before(position);
        double from = inner == null ? axis.origin() : inner.getKey();
        if (inner != null && from == position) {
            return inner.getValue();
        }
        Crest start = inner == null ? null : inner.getValue();
        Map.Entry<Double, Crest> outer =
                position > axis.origin() ? found.higherEntry(position) : found.lowerEntry(position);
        if (outer != null && Math.abs(outer.getKey() - position) < Math.abs(position - from) / 4) {
            start = outer.getValue();
        }
        Crest crest = start == null ? null : climb(position).from(start);
        if (crest == null) {
            crest = climb(position).from(inner == null ? surface.peak : inner.getValue().point);
        }
        if (crest != null) {
            found.put(position, crest);
            return crest;
        }
        return halvings > 0 && follow((from + position) / 2, halvings - 1) != null
                ? follow(position, halvings / 2 - 1)
                : null;
    }

    private ContourClimb climb(double position) {
        return new ContourClimb(surface, axis, position, new boolean[surface.size]);
    }
}
