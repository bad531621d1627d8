package dev.wearpath.internal.fit;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.internal.model.Clock;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.internal.numeric.Cholesky;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A rough fit of one indicator by its first two moments: the stress law by a regression of each level's log rate, the
 * rate and variances by weighted least squares, and the time scale's shape by a climb along a grid.
 */
final class MomentFit {
    private static final int GRID_REACH = 12;

    private final List<Track> tracks = new ArrayList<>();
    private final Slots slots;
    private final double[] point;
    private final double[] reach;
    private double end;
    private double effectVariance;
    private double effectNoise;
    private double rateUnit;
    private double sigma;

    /** It writes the indicator's moment parameters into {@code point}. */
    MomentFit(List<Cohort> cohorts, int indicator, Slots slots, double[] point) {
        this.slots = slots;
        this.point = point;
        reach = new double[slots.coefficients()];
        for (Cohort cohort : cohorts) {
            Track track = cohort.tracks().get(indicator);
            Steps steps = track.moments.steps();
            if (steps.size() > 0) {
                tracks.add(track);
                end = Math.max(end, steps.end(steps.size() - 1));
            }
            for (int k = 0; k < steps.size(); k++) {
                for (int c = 0; c < reach.length; c++) {
                    reach[c] = Math.max(reach[c], Math.abs(steps.level(k).covariate(c)));
                }
            }
        }
        if (tracks.isEmpty()) {
            throw new InvalidInputException(
                    "data",
                    "No unit has two readings of " + slots.indicator().name() + ".",
                    "Add readings, or give 'start', the reading of a new unit.");
        }
    }

    void run() {
        int best = 0;
        double bestScore = fitAt(0);
        if (slots.shape() >= 0) {
            for (int direction = -1; direction <= 1; direction += 2) {
                for (int i = direction, misses = 0; Math.abs(i) <= GRID_REACH && misses < 2; i += direction) {
                    double score = fitAt(i);
                    misses = score > bestScore ? 0 : misses + 1;
                    if (score > bestScore) {
                        bestScore = score;
                        best = i;
                    }
                }
            }
            bestScore = fitAt(best);
        }
        if (!Double.isFinite(bestScore)) {
            throw new InvalidInputException(
                    "data",
                    "The readings of " + slots.indicator().name()
                            + " show no scatter about their path, so its sigma cannot be estimated.",
                    "Check the column, or add units and readings.");
        }
    }

    double effectVariance() {
        return effectVariance;
    }

    /** The variance that noise alone gives a unit's estimated β. */
    double effectNoise() {
        return effectNoise;
    }

    void setUnits(double[] units) {
        units[slots.rate()] = slots.signedRate() ? rateUnit : 1;
        for (int c = 0; c < reach.length; c++) {
            units[slots.coefficient(c)] = reach[c] > 0 ? 1 / reach[c] : 1;
        }
        if (slots.shape() >= 0) {
            units[slots.shape()] = slots.clock().shapeUnit(end);
        }
    }

    /** Fits at one shape of the grid, and gives the normal log-likelihood up to a constant. */
    private double fitAt(int gridIndex) {
        if (slots.shape() >= 0) {
            point[slots.shape()] =
                    slots.clock() == Clock.POWER ? Math.pow(1.4, gridIndex) : Math.sinh(0.6 * gridIndex) / end;
        }
        // Moments of order 1 keep the sums from overflowing on a steep path.
        double span = slots.clock().at(end, slots.shapeIn(point));
        point[slots.rate()] = slots.signedRate() ? 1 / span : -Math.log(span);
        setSigma(1 / Math.sqrt(slots.curvedBoundary() ? end : span));
        for (int c = 0; c < reach.length; c++) {
            point[slots.coefficient(c)] = 0;
        }
        computeMoments();
        for (int pass = 0; reach.length > 0 && pass < (slots.shape() < 0 ? 1 : 2); pass++) {
            regressOnStress();
            computeMoments();
        }
        double score = fitRateAndNoise();
        return Double.isFinite(score) ? score : Double.NEGATIVE_INFINITY;
    }

    private void setSigma(double value) {
        sigma = value;
        point[slots.sigma()] = slots.sigmaDomain().working(value);
    }

    /** The geometric mean of the steps' variances. */
    private double typicalVariance() {
        computeMoments();
        double logs = 0;
        double count = 0;
        for (Track track : tracks) {
            for (double variance : track.moments.variance) {
                logs += Math.log(variance);
                count++;
            }
        }
        return Math.exp(logs / count);
    }

    /** Puts a share of the noise down to the gauge, whose error enters each step twice. */
    void blameGauge(double share, double[] units) {
        double error = typicalVariance() / 2;
        point[slots.error()] = share * error;
        units[slots.error()] = error;
        if (slots.sigmaDomain() == Domain.DEVIATION) {
            units[slots.sigma()] = sigma * sigma;
        }
        setSigma(sigma * Math.sqrt(1 - share));
    }

    private void computeMoments() {
        for (Track track : tracks) {
            track.moments.compute(point);
        }
    }

    private void regressOnStress() {
        Map<Acceleration, double[]> totals = new LinkedHashMap<>();
        double wear = 0;
        double expected = 0;
        for (Track track : tracks) {
            for (int k = 0; k < track.size(); k++) {
                double[] total = totals.computeIfAbsent(track.moments.steps().level(k), level -> new double[2]);
                for (int at = k; at < track.wear.length; at += track.size()) {
                    total[0] += track.wear[at];
                    total[1] += track.moments.mean[k];
                    wear += track.wear[at];
                    expected += track.moments.mean[k];
                }
            }
        }
        int size = reach.length + 1;
        double[][] normal = new double[size][size];
        double[] right = new double[size];
        double[] row = new double[size];
        double overall = wear / expected;
        totals.forEach((level, total) -> {
            // A level that shows no wear counts as a slow one.
            double ratio = total[0] / total[1] / overall;
            ratio = ratio > 0 && overall > 0 ? Math.max(ratio, 1e-6) : 0.05;
            row[0] = 1;
            for (int c = 0; c < reach.length; c++) {
                row[c + 1] = reach[c] > 0 ? level.covariate(c) / reach[c] : 0;
            }
            double weight = ratio * total[1];
            for (int a = 0; a < size; a++) {
                right[a] += weight * row[a] * Math.log(ratio);
                for (int b = 0; b <= a; b++) {
                    normal[a][b] += weight * row[a] * row[b];
                }
            }
        });
        Cholesky cholesky = new Cholesky(size);
        if (cholesky.factor(normal)) {
            cholesky.solve(right, right);
            for (int c = 0; c < reach.length; c++) {
                point[slots.coefficient(c)] += right[c + 1] / reach[c];
            }
        }
    }

    private double fitRateAndNoise() {
        int units = 0;
        for (Track track : tracks) {
            units += track.wear.length / track.size();
        }
        // For each unit, the slope of its wear on the mean path, and that slope's precision.
        double[] slope = new double[units];
        double[] weight = new double[units];
        double within = 0;
        double logVariances = 0;
        double changes = 0;
        int u = 0;
        for (Track track : tracks) {
            double[] m = track.moments.mean;
            double[] v = track.moments.variance;
            int count = track.wear.length / m.length;
            changes += (double) count * track.changes();
            for (int k = 0; k < m.length; k++) {
                within += track.scatter[k] / v[k];
                logVariances += (double) count * track.pooled[k] * Math.log(v[k]);
            }
            for (int at = 0; at < track.wear.length; at += m.length, u++) {
                for (int k = 0; k < m.length; k++) {
                    weight[u] += m[k] * m[k] / v[k];
                    slope[u] += m[k] * track.wear[at + k] / v[k];
                }
                slope[u] /= weight[u];
                for (int k = 0; k < m.length; k++) {
                    double residual = track.wear[at + k] - slope[u] * m[k];
                    within += residual * residual / v[k];
                }
            }
        }
        return combine(slope, weight, within, changes) - logVariances / 2;
    }

    /** A one-way analysis of variance of the units' slopes. */
    private double combine(double[] slope, double[] weight, double within, double changes) {
        int units = slope.length;
        double totalWeight = 0;
        double rate = 0;
        for (int u = 0; u < units; u++) {
            totalWeight += weight[u];
            rate += weight[u] * slope[u];
        }
        rate /= totalWeight;
        double between = 0;
        for (int u = 0; u < units; u++) {
            between += weight[u] * (slope[u] - rate) * (slope[u] - rate);
        }
        boolean apart = slots.effect() >= 0 && changes > units;
        double noise = apart ? within / (changes - units) : (within + between) / changes;
        if (!(noise > 1e-24 * rate * rate * totalWeight / changes)) {
            return Double.NaN;
        }
        double spread = apart ? Math.max(0, (between - units * noise) / totalWeight) : 0;
        double deviance = changes * Math.log(noise) + within / noise;
        for (int u = 0; u < units; u++) {
            double variance = spread + noise / weight[u];
            deviance += (slope[u] - rate) * (slope[u] - rate) / variance
                    + (spread > 0 ? Math.log1p(spread * weight[u] / noise) : 0);
        }
        double rateError = Math.sqrt(noise / totalWeight + spread / units);
        if (slots.signedRate()) {
            rateUnit = (Math.abs(rate) + rateError) * point[slots.rate()];
            point[slots.rate()] *= rate;
        } else {
            rate = Math.max(rate, rateError / 10);
            point[slots.rate()] += Math.log(rate);
        }
        setSigma(sigma * Math.sqrt(noise));
        effectVariance = Math.min(4, spread / (rate * rate));
        effectNoise = noise * units / totalWeight / (rate * rate);
        return -deviance / 2;
    }
}
