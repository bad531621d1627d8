package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;
import java.util.Arrays;
import java.util.List;

/**
 * Independent Wiener tracks with one unit effect, or none. A unit's covariance is diag(v) + τ·mmᵀ, so β integrates out
 * through two sums: a = Σm²/v and b = Σm(y − m)/v.
 */
final class WienerDensity implements Density {
    private final Track[] tracks;
    private final int units;
    private final int effectSlot;
    private final double[][] precision;
    private final double constant;

    /** With −1 as the slot if there is no unit effect. */
    WienerDensity(List<Track> tracks, int units, int effectSlot) {
        this.tracks = tracks.toArray(Track[]::new);
        this.units = units;
        this.effectSlot = effectSlot;
        precision = new double[tracks.size()][];
        double sum = 0;
        for (int j = 0; j < precision.length; j++) {
            precision[j] = new double[this.tracks[j].size()];
            sum += this.tracks[j].changes() * Normal.LOG_ROOT_TWO_PI + this.tracks[j].logShares / 2;
        }
        constant = -units * sum;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        double tau = effectSlot < 0 ? 0 : working[effectSlot];
        double a = 0;
        double deviance = 0;
        for (int j = 0; j < tracks.length; j++) {
            Track track = tracks[j];
            track.moments.compute(working);
            Arrays.fill(track.byMean, 0);
            Arrays.fill(track.byVariance, 0);
            for (int k = 0; k < track.size(); k++) {
                double w = 1 / track.moments.variance[k];
                double m = track.moments.mean[k];
                precision[j][k] = w;
                a += m * m * w;
                deviance += track.scatter[k] * w - (double) units * track.pooled[k] * Math.log(w);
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
        for (int j = 0; j < tracks.length; j++) {
            Track track = tracks[j];
            for (int k = 0; k < track.size(); k++) {
                double w = precision[j][k];
                double mw = track.moments.mean[k] * w;
                track.byMean[k] -= units * posterior * mw;
                track.byVariance[k] +=
                        0.5 * (units * (posterior * mw * mw - track.pooled[k] * w) + track.scatter[k] * w * w);
            }
            track.moments.addGradient(track.byMean, track.byVariance, gradient);
        }
        if (effectSlot >= 0) {
            gradient[effectSlot] += 0.5 * shrink * (shrink * squares - units * a);
        }
        return constant - deviance / 2;
    }

    private double projection(int unit) {
        double sum = 0;
        for (int j = 0; j < tracks.length; j++) {
            double[] mean = tracks[j].moments.mean;
            double[] wear = tracks[j].wear;
            double[] w = precision[j];
            for (int k = 0, at = unit * w.length; k < w.length; k++) {
                sum += mean[k] * w[k] * (wear[at + k] - mean[k]);
            }
        }
        return sum;
    }

    private double residuals(int unit, double beta) {
        double sum = 0;
        for (int j = 0; j < tracks.length; j++) {
            Track track = tracks[j];
            double[] mean = track.moments.mean;
            double[] w = precision[j];
            for (int k = 0, at = unit * w.length; k < w.length; k++) {
                double residual = track.wear[at + k] - beta * mean[k];
                double weighted = residual * w[k];
                sum += residual * weighted;
                track.byMean[k] += beta * weighted;
                track.byVariance[k] += 0.5 * weighted * weighted;
            }
        }
        return sum;
    }
}
