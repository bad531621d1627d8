package dev.wearpath.internal.sampling;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import java.math.BigDecimal;

/** What is read of an indicator's true wear. The reading at time 0 is the exact start. Immutable. */
final class Gauge {
    private final double start;
    private final int direction;
    private final double errorSd;
    private final double resolution;

    // The resolution as a ratio of whole numbers, so that three steps of 0.1 read 0.3.
    private final double numerator;
    private final double denominator;

    Gauge(Parameters parameters, int index) {
        Slots slots = Layout.of(parameters.model()).indicator(index);
        Indicator indicator = slots.indicator();
        start = indicator.start().orElse(0);
        direction = indicator.direction();
        errorSd = slots.error() < 0 ? 0 : parameters.values()[slots.error()];
        resolution = indicator.resolution().orElse(0);
        BigDecimal decimal = BigDecimal.valueOf(resolution);
        int places = Math.max(0, Math.min(22, decimal.scale()));
        numerator = decimal.movePointRight(places).doubleValue();
        denominator = Math.pow(10, places);
    }

    /** Turns a path of wear into readings, in place. */
    void read(RandomStream random, double[] path) {
        path[0] = start;
        if (errorSd == 0 && resolution == 0) {
            // A loop with no branch, which the compiler can vectorize.
            double sign = direction;
            for (int k = 1; k < path.length; k++) {
                path[k] = start + sign * path[k];
            }
            return;
        }
        for (int k = 1; k < path.length; k++) {
            double level = start + direction * path[k];
            if (errorSd > 0) {
                level += errorSd * random.normal();
            }
            path[k] = resolution > 0 ? rounded(level) : level;
        }
    }

    /** A tie goes the way of wear, which has moved on from a start that lies on it. */
    private double rounded(double level) {
        long cells = direction * Math.round(direction * level / resolution);
        return Math.abs(level / resolution) < 0x1p53 ? cells * numerator / denominator : level;
    }
}
