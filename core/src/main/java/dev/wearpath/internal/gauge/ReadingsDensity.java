package dev.wearpath.internal.gauge;

import dev.wearpath.internal.process.Increment;

/** The law of one unit's readings of one indicator, given the moments of its increments. Not thread-safe. */
@FunctionalInterface
public interface ReadingsDensity {
    /**
     * The log density or log probability of the changes that begin at an index; not finite where it has no meaning.
     *
     * @param byMean gets its derivative with respect to each mean
     * @param byVariance gets that with respect to each variance
     */
    double logDensity(double[] wear, int first, double[] mean, double[] variance, double[] byMean, double[] byVariance);

    /** For a gauge that shows the true level. */
    static ReadingsDensity exact(Increment law) {
        double[] derivatives = new double[2];
        return (wear, first, mean, variance, byMean, byVariance) -> {
            double sum = 0;
            for (int k = 0; k < mean.length; k++) {
                sum += law.logDensity(wear[first + k], mean[k], variance[k], derivatives);
                byMean[k] = derivatives[0];
                byVariance[k] = derivatives[1];
            }
            return sum;
        };
    }
}
