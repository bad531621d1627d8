package dev.wearpath.internal.fit;

import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.process.Increment;

/** The expected information of one track of independent increments, in working coordinates. */
final class IncrementInformation {
    private IncrementInformation() {}

    static void add(Track track, double[] working, double[][] matrix) {
        Moments moments = track.moments;
        moments.compute(working);
        Increment law = Increment.of(moments.slots().indicator().process());
        int first = moments.slots().rate();
        double[] entries = new double[3];
        for (int k = 0; k < track.size(); k++) {
            law.information(moments.mean[k], moments.variance[k], entries);
            for (int p = 0; p < moments.meanSlope.length; p++) {
                double withMean = entries[0] * moments.meanSlope[p][k] + entries[1] * moments.varianceSlope[p][k];
                double withVariance = entries[1] * moments.meanSlope[p][k] + entries[2] * moments.varianceSlope[p][k];
                for (int q = 0; q < moments.meanSlope.length; q++) {
                    matrix[first + p][first + q] +=
                            withMean * moments.meanSlope[q][k] + withVariance * moments.varianceSlope[q][k];
                }
            }
        }
    }
}
