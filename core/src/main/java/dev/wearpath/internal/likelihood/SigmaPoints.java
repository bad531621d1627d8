package dev.wearpath.internal.likelihood;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.numeric.EnvelopeMatrix;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;
import java.util.List;

/**
 * Sigma points (Julier and Uhlmann, 1997): made-up units whose changes have exactly the mean and covariance of a Wiener
 * model. A normal log-likelihood is quadratic in the data, so its mean over them is its expectation.
 */
public final class SigmaPoints {
    /** There are twice as many units as changes, so the work grows with the square of this. */
    private static final int MAX_CHANGES = 3000;

    private SigmaPoints() {}

    public static Cohort of(ModelParts parts, double[] working, Loading loading, double[] times) {

        long total = (long) parts.indicators().size() * (times.length - 1);
        if (total > MAX_CHANGES) {
            throw new InvalidInputException(
                    "test",
                    "A unit has " + total + " readings, past the limit of " + MAX_CHANGES
                            + " for planning with correlated noise or measurement error.",
                    "Inspect less often.");
        }
        int size = (int) total;
        int directions = size + parts.effects();
        Cohort points = Cohort.empty(parts, loading, times, 2 * directions);
        List<IncrementSeries> all = points.series();
        IncrementCovariance changes = new IncrementCovariance(parts, all);
        changes.compute(working);
        EnvelopeMatrix root = changes.covariance;
        if (Double.isNaN(root.factor())) {
            throw new ComputationException("overflow", "The readings have no noise, or too much to compute.");
        }
        for (int i = 0; i < size; i++) {
            IncrementSeries series = all.get(changes.list[i].series());
            int effect = series.moments.indicator().effect();
            for (int d = 0; d < directions; d++) {
                double spread = d >= root.first(i) && d <= i ? root.entries[root.index(i, d)] : 0;
                if (effect >= 0 && d == size + effect) {
                    spread = Math.sqrt(working[parts.effectSlot(effect)]) * changes.mean[i];
                }
                int at = 2 * d * series.size() + changes.list[i].step();
                series.wear[at] = changes.mean[i] + Math.sqrt(directions) * spread;
                series.wear[at + series.size()] = changes.mean[i] - Math.sqrt(directions) * spread;
            }
        }
        return points;
    }
}
