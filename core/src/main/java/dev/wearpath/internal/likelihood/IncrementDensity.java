package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.process.Increment;

/** One track of independent increments, of any process. The units enter through two sums for each step. */
final class IncrementDensity implements Density {
    private final Track track;
    private final Increment law;
    private final int units;
    private final double[] average;
    private final double[] scatter;
    private final double[] slopes = new double[2];
    private final double constant;

    IncrementDensity(Track track, int units) {
        this.track = track;
        this.units = units;
        law = Increment.of(track.moments.slots().indicator().process());
        int steps = track.size();
        average = new double[steps];
        scatter = new double[steps];
        for (int at = 0; at < track.wear.length; at++) {
            average[at % steps] += track.wear[at] / units;
        }
        double sum = 0;
        for (int at = 0; at < track.wear.length; at++) {
            scatter[at % steps] += law.scatter(track.wear[at], average[at % steps]) / units;
            sum += law.logBase(track.wear[at]);
        }
        constant = sum;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        Moments moments = track.moments;
        moments.compute(working);
        double sum = 0;
        for (int k = 0; k < average.length; k++) {
            sum += law.kernel(average[k], scatter[k], moments.mean[k], moments.variance[k], slopes);
            track.byMean[k] = units * slopes[0];
            track.byVariance[k] = units * slopes[1];
        }
        moments.addGradient(track.byMean, track.byVariance, gradient);
        return constant + units * sum;
    }
}
