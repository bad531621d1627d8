package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.gauge.ReadingsDensity;
import dev.wearpath.internal.moments.Moments;
import dev.wearpath.internal.unit.UnitLikelihood;

/**
 * One indicator's readings given its unit effect, for any process and gauge: β multiplies each increment's mean, and a
 * power of β its variance.
 */
public final class SeriesLikelihood implements UnitLikelihood {
    private final IncrementSeries series;
    private final Moments moments;
    private final ReadingsDensity readings;
    private final int effect;
    private final double power;

    // At the β that was last asked for: the moments, and the derivatives with respect to them.
    private final double[] mean;
    private final double[] variance;
    private final double[] byMean;
    private final double[] byVariance;
    private double lastBeta;
    private int first;

    /** With the place of its effect among those that it will be given, or −1. */
    public SeriesLikelihood(IncrementSeries series, int effect, Precision precision) {
        this.series = series;
        this.effect = effect;
        moments = series.moments;
        readings = series.readingsDensity(precision);
        power = moments.indicator().law().effectPower();
        mean = new double[series.size()];
        variance = new double[series.size()];
        byMean = new double[series.size()];
        byVariance = new double[series.size()];
    }

    @Override
    public boolean moveTo(double[] working) {
        series.moveTo(working);
        return true;
    }

    @Override
    public void select(int unit) {
        first = unit * series.size();
        lastBeta = Double.NaN;
    }

    @Override
    public double logDensity(double[] effects, double[] derivatives) {
        double beta = effect < 0 ? 1 : effects[effect];
        double value = at(beta);
        for (int k = 0; effect >= 0 && k < mean.length; k++) {
            derivatives[effect] += byMean[k] * moments.mean[k] + byVariance[k] * power * variance[k] / beta;
        }
        return value;
    }

    private double at(double beta) {
        double factor = Math.pow(beta, power);
        for (int k = 0; k < mean.length; k++) {
            mean[k] = beta * moments.mean[k];
            variance[k] = factor * moments.variance[k];
        }
        lastBeta = beta;
        boolean defined = beta > 0 || !moments.indicator().law().isMonotone();
        return defined
                ? readings.logDensity(series.wear, first, mean, variance, byMean, byVariance)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void addScore(double[][] effects, double[] weights) {
        for (int n = 0; n < weights.length; n++) {
            double beta = effect < 0 ? 1 : effects[n][effect];
            if (weights[n] == 0) {
                continue;
            }
            if (beta != lastBeta) {
                at(beta);
            }
            double factor = Math.pow(beta, power);
            for (int k = 0; k < mean.length; k++) {
                series.byMean[k] += weights[n] * beta * byMean[k];
                series.byVariance[k] += weights[n] * factor * byVariance[k];
            }
        }
    }

    @Override
    public void addGradient(double[] gradient) {
        series.addGradient(gradient);
    }
}
