package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.moments.Moments;
import dev.wearpath.internal.process.Tweedie;

/**
 * One series of exact readings of a {@link Tweedie} process, at β = 1. The units enter through two sums for each step.
 */
public final class IncrementDensity implements LikelihoodTerm {
    private final IncrementSeries series;
    private final Tweedie law;
    private final int units;
    private final double[] average;
    private final double[] scatter;
    private final double[] slopes = new double[2];
    private final double constant;

    public IncrementDensity(IncrementSeries series, Tweedie law, int units) {
        this.series = series;
        this.units = units;
        this.law = law;
        int steps = series.size();
        average = new double[steps];
        scatter = new double[steps];
        for (int at = 0; at < series.wear.length; at++) {
            average[at % steps] += series.wear[at] / units;
        }
        double sum = 0;
        for (int at = 0; at < series.wear.length; at++) {
            scatter[at % steps] += law.scatter(series.wear[at], average[at % steps]) / units;
            sum += law.logBase(series.wear[at]);
        }
        constant = sum;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        Moments moments = series.moments;
        moments.compute(working);
        double sum = 0;
        for (int k = 0; k < average.length; k++) {
            sum += law.kernel(average[k], scatter[k], moments.mean[k], moments.variance[k], slopes);
            series.byMean[k] = units * slopes[0];
            series.byVariance[k] = units * slopes[1];
        }
        series.addGradient(gradient);
        return constant + units * sum;
    }
}
