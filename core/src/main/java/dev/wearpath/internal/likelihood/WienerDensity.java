package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;
import java.util.List;

/**
 * Independent Wiener series with one normal unit effect, or none (Peng and Tseng, 2009). A unit's covariance is diag(v)
 * + τ·mmᵀ, so β integrates out through two sums: a = Σm²/v and b = Σm(y − m)/v.
 */
public final class WienerDensity implements LikelihoodTerm {
    private final IncrementSeries[] all;
    private final int units;
    private final int effectSlot;
    private final double[][] precision;
    private final double constant;

    /** With −1 as the slot if there is no unit effect. */
    public WienerDensity(List<IncrementSeries> all, int units, int effectSlot) {
        this.all = all.toArray(IncrementSeries[]::new);
        this.units = units;
        this.effectSlot = effectSlot;
        precision = new double[all.size()][];
        double sum = 0;
        for (int j = 0; j < precision.length; j++) {
            precision[j] = new double[this.all[j].size()];
            sum += this.all[j].changes() * Normal.LOG_ROOT_TWO_PI + this.all[j].logShares / 2;
        }
        constant = -units * sum;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        double tau = effectSlot < 0 ? 0 : working[effectSlot];
        double a = 0;
        double deviance = 0;
        for (int j = 0; j < all.length; j++) {
            IncrementSeries series = all[j];
            series.moveTo(working);
            for (int k = 0; k < series.size(); k++) {
                double w = 1 / series.moments.variance[k];
                double m = series.moments.mean[k];
                precision[j][k] = w;
                a += m * m * w;
                deviance += series.scatter[k] * w - (double) units * series.pooled[k] * Math.log(w);
            }
        }
        double shrink = 1 / (1 + tau * a);
        double posterior = tau * shrink;
        double squares = 0;
        for (int u = 0; u < units; u++) {
            double b = effectSlot < 0 ? 0 : projection(u);
            double beta = 1 + posterior * b;
            squares += b * b;
            deviance += residuals(u, beta);
        }
        // Residuals about each unit's own β, plus the penalty on β: no large terms cancel.
        deviance += posterior * shrink * squares + (tau > 0 ? units * Logs.log1p(tau * a) : 0);
        for (int j = 0; j < all.length; j++) {
            IncrementSeries series = all[j];
            for (int k = 0; k < series.size(); k++) {
                double w = precision[j][k];
                double mw = series.moments.mean[k] * w;
                series.byMean[k] -= units * posterior * mw;
                series.byVariance[k] +=
                        0.5 * (units * (posterior * mw * mw - series.pooled[k] * w) + series.scatter[k] * w * w);
            }
            series.addGradient(gradient);
        }
        if (effectSlot >= 0) {
            gradient[effectSlot] += 0.5 * shrink * (shrink * squares - units * a);
        }
        return constant - deviance / 2;
    }

    private double projection(int unit) {
        double sum = 0;
        for (int j = 0; j < all.length; j++) {
            double[] mean = all[j].moments.mean;
            double[] wear = all[j].wear;
            double[] w = precision[j];
            for (int k = 0, at = unit * w.length; k < w.length; k++) {
                sum += mean[k] * w[k] * (wear[at + k] - mean[k]);
            }
        }
        return sum;
    }

    private double residuals(int unit, double beta) {
        double sum = 0;
        for (int j = 0; j < all.length; j++) {
            IncrementSeries series = all[j];
            double[] mean = series.moments.mean;
            double[] w = precision[j];
            for (int k = 0, at = unit * w.length; k < w.length; k++) {
                double residual = series.wear[at + k] - beta * mean[k];
                double weighted = residual * w[k];
                sum += residual * weighted;
                series.byMean[k] += beta * weighted;
                series.byVariance[k] += 0.5 * weighted * weighted;
            }
        }
        return sum;
    }
}
