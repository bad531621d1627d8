package dev.wearpath.internal.life;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import java.util.Arrays;

/** A Kalman filter on one unit's true wear in each indicator, and on its unit effects. Not thread-safe. */
public final class WearFilter {
    private final Layout layout;
    private final int indicators;
    private final boolean correlated;
    private final double[][] rho;
    private final double[] mean;
    private final double[][] covariance;

    public WearFilter(Parameters parameters) {
        double[] values = parameters.values();
        layout = Layout.of(parameters.model());
        indicators = layout.indicators();
        correlated = parameters.model().dependence() == Dependence.CORRELATED;
        rho = layout.correlations(values);
        mean = new double[indicators + layout.effects()];
        covariance = new double[mean.length][mean.length];
        for (int e = 0; e < layout.effects(); e++) {
            mean[indicators + e] = 1;
            covariance[indicators + e][indicators + e] = Math.pow(values[layout.effectSlot(e)], 2);
        }
    }

    /** Moves on by an interval of constant stress, given each indicator's moments over it at β = 1. */
    public void advance(double[] means, double[] variances) {
        for (int j = 0; j < indicators; j++) {
            int effect = layout.indicator(j).effect();
            if (effect < 0) {
                mean[j] += means[j];
                continue;
            }
            int beta = indicators + effect;
            mean[j] += means[j] * mean[beta];
            for (int a = 0; a < mean.length; a++) {
                covariance[j][a] += means[j] * covariance[beta][a];
            }
            for (double[] row : covariance) {
                row[j] += means[j] * row[beta];
            }
        }
        for (int a = 0; a < indicators; a++) {
            for (int b = 0; b < indicators; b++) {
                if (a == b || correlated) {
                    covariance[a][b] += rho[a][b] * Math.sqrt(variances[a]) * Math.sqrt(variances[b]);
                }
            }
        }
    }

    /** Begins an indicator's path at a reading, which tells nothing of the rest. */
    public void anchor(int indicator, double level, double errorVariance) {
        mean[indicator] = level;
        Arrays.fill(covariance[indicator], 0);
        for (double[] row : covariance) {
            row[indicator] = 0;
        }
        covariance[indicator][indicator] = errorVariance;
    }

    /** How many standard deviations a reading lies above its forecast. */
    public double innovation(int indicator, double level, double errorVariance) {
        return (level - mean[indicator]) / Math.sqrt(covariance[indicator][indicator] + errorVariance);
    }

    /** An indicator's expected wear. */
    double wear(int indicator) {
        return mean[indicator];
    }

    double effectMean(int effect) {
        return mean[indicators + effect];
    }

    double effectSd(int effect) {
        return Math.sqrt(Math.max(0, covariance[indicators + effect][indicators + effect]));
    }

    /** Learns from a reading. */
    public void observe(int indicator, double level, double errorVariance) {
        double[] shared = covariance[indicator].clone();
        double variance = shared[indicator] + errorVariance;
        double miss = level - mean[indicator];
        for (int a = 0; variance > 0 && a < mean.length; a++) {
            double gain = shared[a] / variance;
            mean[a] += gain * miss;
            for (int b = 0; b < mean.length; b++) {
                covariance[a][b] -= gain * shared[b];
            }
        }
        if (errorVariance == 0) {
            anchor(indicator, level, 0); // clears what rounding has left
        }
    }
}
