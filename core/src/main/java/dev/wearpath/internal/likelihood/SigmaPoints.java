package dev.wearpath.internal.likelihood;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Envelope;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import java.util.ArrayList;
import java.util.List;

/**
 * Made-up units whose changes have exactly the mean and covariance of a Wiener model. A normal log-likelihood is
 * quadratic in the data, so its mean over them is its expectation.
 */
public final class SigmaPoints {
    /** There are twice as many units as changes, so the work grows with the square of this. */
    private static final int MAX_CHANGES = 3000;

    private SigmaPoints() {}

    public static Cohort of(DegradationModel model, double[] working, Loading loading, double[] times) {
        Layout layout = Layout.of(model);
        long total = (long) layout.indicators() * (times.length - 1);
        if (total > MAX_CHANGES) {
            throw new InvalidInputException(
                    "test",
                    "A unit has " + total + " readings, past the limit of " + MAX_CHANGES
                            + " for planning with correlated noise or measurement error.",
                    "Inspect less often.");
        }
        int size = (int) total;
        int directions = size + layout.effects();
        List<Track> tracks = new ArrayList<>();
        for (int j = 0; j < layout.indicators(); j++) {
            tracks.add(new Track(model, j, loading, times, true, 2 * directions));
        }
        Changes changes = new Changes(model, tracks);
        changes.compute(working);
        Envelope root = changes.covariance;
        if (Double.isNaN(root.factor())) {
            throw new ComputationException("overflow", "The readings have no noise, or too much to compute.");
        }
        for (int i = 0; i < size; i++) {
            Track track = tracks.get(changes.list[i].track());
            int effect = track.moments.slots().effect();
            for (int d = 0; d < directions; d++) {
                double spread = d >= root.first(i) && d <= i ? root.entries[root.index(i, d)] : 0;
                if (effect >= 0 && d == size + effect) {
                    spread = Math.sqrt(working[layout.effectSlot(effect)]) * changes.mean[i];
                }
                int at = 2 * d * track.size() + changes.list[i].step();
                track.wear[at] = changes.mean[i] + Math.sqrt(directions) * spread;
                track.wear[at + track.size()] = changes.mean[i] - Math.sqrt(directions) * spread;
            }
        }
        return new Cohort(2 * directions, tracks);
    }
}
