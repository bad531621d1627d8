package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Envelope;
import dev.wearpath.model.DegradationModel;
import java.util.Arrays;
import java.util.List;

/**
 * Wiener tracks with correlated noise or measurement error. A unit's changes have the covariance Σ = C + M·T·Mᵀ, where C
 * is a band, M has the means that each unit effect scales, and T their variances. By Woodbury's identity Σ⁻¹ = C⁻¹ −
 * W·G·Wᵀ, with W = C⁻¹M, A = MᵀW and G = (T⁻¹ + A)⁻¹.
 */
final class BandedDensity implements Density {
    private final Track[] tracks;
    private final int units;
    private final Changes changes;
    private final Envelope band;
    private final int size;

    private final int[] effectSlots;
    /** For each change, which of those effects scales it, or −1. */
    private final int[] effectOf;

    private final Cholesky cholesky;
    private final double[][] w;
    private final double[][] a;
    private final double[][] g;
    private final double[] tau;
    private final double[] projection;
    private final double[] shift;
    private final double[] residual;
    private final double[] weighted;
    private final double[] byChange;
    private final double[] byEntry;

    BandedDensity(DegradationModel model, List<Track> tracks, int units) {
        this.tracks = tracks.toArray(Track[]::new);
        this.units = units;
        changes = new Changes(model, tracks);
        band = changes.covariance;
        size = changes.list.length;
        List<Integer> effects = tracks.stream()
                .map(track -> track.moments.slots().effect())
                .filter(effect -> effect >= 0)
                .distinct()
                .toList();
        effectSlots = effects.stream().mapToInt(Layout.of(model)::effectSlot).toArray();
        effectOf = new int[size];
        Arrays.setAll(
                effectOf,
                i -> effects.indexOf(
                        tracks.get(changes.list[i].track()).moments.slots().effect()));
        int count = effectSlots.length;
        cholesky = new Cholesky(count);
        w = new double[count][size];
        a = new double[count][count];
        g = new double[count][count];
        tau = new double[count];
        projection = new double[count];
        shift = new double[count];
        residual = new double[size];
        weighted = new double[size];
        byChange = new double[size];
        byEntry = new double[band.entries.length];
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        changes.compute(working);
        double logDeterminant = band.factor();
        if (Double.isNaN(logDeterminant) || !integrateEffects(working)) {
            return Double.NEGATIVE_INFINITY;
        }
        determinantSlopes(gradient);
        double deviance = units * (logDeterminant + cholesky.logDeterminant() + size * Math.log(2 * Math.PI));
        for (int u = 0; u < units; u++) {
            deviance += addUnit(u, gradient);
        }
        changes.addGradient(byChange, byEntry, gradient);
        return -deviance / 2;
    }

    /** Forms W, A and G. G is √T·(I + √T·A·√T)⁻¹·√T, so that a variance may be 0. */
    private boolean integrateEffects(double[] working) {
        for (int e = 0; e < tau.length; e++) {
            tau[e] = working[effectSlots[e]];
            for (int i = 0; i < size; i++) {
                w[e][i] = effectOf[i] == e ? changes.mean[i] : 0;
            }
            band.solve(w[e]);
            project(w[e], a[e]);
            for (int f = 0; f <= e; f++) {
                g[e][f] = (e == f ? 1 : 0) + Math.sqrt(tau[e] * tau[f]) * a[e][f];
            }
        }
        if (!cholesky.factor(g)) {
            return false;
        }
        for (int e = 0; e < tau.length; e++) {
            Arrays.fill(g[e], 0);
            g[e][e] = 1;
            cholesky.solve(g[e], g[e]);
            for (int f = 0; f < tau.length; f++) {
                g[e][f] *= Math.sqrt(tau[e] * tau[f]);
            }
        }
        return true;
    }

    /** Starts the derivatives with those of −½·ln det Σ, for all units. */
    private void determinantSlopes(double[] gradient) {
        band.logDeterminantSlopes(byEntry);
        for (int at = 0; at < byEntry.length; at++) {
            byEntry[at] *= -0.5 * units;
        }
        Arrays.fill(byChange, 0);
        for (int e = 0; e < tau.length; e++) {
            Arrays.fill(weighted, 0);
            double own = a[e][e];
            for (int f = 0; f < tau.length; f++) {
                for (int i = 0; i < size; i++) {
                    weighted[i] += g[e][f] * w[f][i];
                }
                for (int h = 0; h < tau.length; h++) {
                    own -= a[e][f] * g[f][h] * a[h][e];
                }
            }
            gradient[effectSlots[e]] -= 0.5 * units * own;
            addOuter(weighted, w[e], units);
            for (int i = 0; i < size; i++) {
                byChange[i] -= effectOf[i] == e ? units * weighted[i] : 0;
            }
        }
    }

    /** Gives a unit's rᵀΣ⁻¹r as that of its residuals about its own β, plus the penalty on β: nothing large cancels. */
    private double addUnit(int unit, double[] gradient) {
        for (int i = 0; i < size; i++) {
            Track track = tracks[changes.list[i].track()];
            residual[i] = track.wear[unit * track.size() + changes.list[i].step()] - changes.mean[i];
        }
        Arrays.fill(shift, 0);
        for (int e = 0; e < tau.length; e++) {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += w[e][i] * residual[i];
            }
            for (int f = 0; f < tau.length; f++) {
                shift[f] += g[f][e] * sum;
            }
        }
        for (int i = 0; i < size; i++) {
            residual[i] -= effectOf[i] < 0 ? 0 : shift[effectOf[i]] * changes.mean[i];
            weighted[i] = residual[i];
        }
        band.solve(weighted);
        double square = 0;
        for (int i = 0; i < size; i++) {
            square += residual[i] * weighted[i];
            byChange[i] += weighted[i] * (effectOf[i] < 0 ? 1 : 1 + shift[effectOf[i]]);
        }
        addOuter(weighted, weighted, 1);
        project(weighted, projection);
        for (int e = 0; e < tau.length; e++) {
            square += tau[e] > 0 ? shift[e] * shift[e] / tau[e] : 0;
            gradient[effectSlots[e]] += 0.5 * projection[e] * projection[e];
        }
        return square;
    }

    /** Mᵀx. */
    private void project(double[] x, double[] result) {
        Arrays.fill(result, 0);
        for (int i = 0; i < size; i++) {
            if (effectOf[i] >= 0) {
                result[effectOf[i]] += changes.mean[i] * x[i];
            }
        }
    }

    /** Adds ½·weight·xyᵀ over the band, where an entry below the diagonal stands for its mirror too. */
    private void addOuter(double[] x, double[] y, double weight) {
        for (int i = 0; i < size; i++) {
            double left = weight * x[i];
            for (int h = band.first(i); h < i; h++) {
                byEntry[band.index(i, h)] += left * y[h];
            }
            byEntry[band.index(i, i)] += left * y[i] / 2;
        }
    }
}
