package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.internal.parts.ModelParts;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link BandedLikelihood} integrated over normal unit effects, in closed form. A unit's changes have the covariance
 * Σ = C + M·T·Mᵀ, where T holds the effects' variances. By Woodbury's identity Σ⁻¹ = C⁻¹ − W·G·Wᵀ, with W = C⁻¹M, A =
 * MᵀW, and G = (T⁻¹ + A)⁻¹, which is the effects' posterior covariance.
 */
public final class BandedDensity implements LikelihoodTerm {
    private final BandedLikelihood given;
    private final int units;
    private final int[] effectSlots;
    private final Cholesky cholesky;
    private final double[][] w;
    private final double[][] a;
    private final double[][] g;
    private final double[] tau;
    private final double[] projection;
    private final double[] beta;
    private final double[] weighted;

    public BandedDensity(ModelParts parts, List<IncrementSeries> all, List<Integer> effects, int units) {
        this.units = units;
        given = new BandedLikelihood(parts, all, effects);
        effectSlots = effects.stream().mapToInt(parts::effectSlot).toArray();
        int count = effectSlots.length;
        cholesky = new Cholesky(count);
        w = new double[count][given.size];
        a = new double[count][count];
        g = new double[count][count];
        tau = new double[count];
        projection = new double[count];
        beta = new double[count];
        weighted = new double[given.size];
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        if (!given.moveTo(working) || !findPosteriorCovariance(working)) {
            return Double.NEGATIVE_INFINITY;
        }
        addCovarianceScore(gradient);
        double sum = -units * cholesky.logDeterminant() / 2;
        for (int unit = 0; unit < units; unit++) {
            sum += addUnit(unit, gradient);
        }
        given.addGradient(gradient);
        return sum;
    }

    /** Forms W, A and G. G is √T·(I + √T·A·√T)⁻¹·√T, so that a variance may be 0. */
    private boolean findPosteriorCovariance(double[] working) {
        for (int e = 0; e < tau.length; e++) {
            tau[e] = working[effectSlots[e]];
            for (int i = 0; i < given.size; i++) {
                w[e][i] = given.effectOf[i] == e ? given.changes.mean[i] : 0;
            }
            given.changes.covariance.solve(w[e]);
            Arrays.fill(a[e], 0);
            given.addProjection(w[e], a[e]);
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

    /** What the posterior's spread adds to the score at its mean; it is the same for all units. */
    private void addCovarianceScore(double[] gradient) {
        for (int e = 0; e < tau.length; e++) {
            Arrays.fill(weighted, 0);
            double own = a[e][e];
            for (int f = 0; f < tau.length; f++) {
                for (int i = 0; i < given.size; i++) {
                    weighted[i] += g[e][f] * w[f][i];
                }
                for (int h = 0; h < tau.length; h++) {
                    own -= a[e][f] * g[f][h] * a[h][e];
                }
            }
            gradient[effectSlots[e]] -= 0.5 * units * own;
            given.addOuter(weighted, w[e], units);
            for (int i = 0; i < given.size; i++) {
                given.byChange[i] -= given.effectOf[i] == e ? units * weighted[i] : 0;
            }
        }
    }

    /** The density at the unit's own posterior mean of β, less the penalty on that: nothing large cancels. */
    private double addUnit(int unit, double[] gradient) {
        given.select(unit);
        Arrays.fill(beta, 1);
        for (int e = 0; e < tau.length; e++) {
            double sum = Vectors.dot(w[e], given.excess);
            for (int f = 0; f < tau.length; f++) {
                beta[f] += g[f][e] * sum;
            }
        }
        Arrays.fill(projection, 0);
        double value = given.logDensity(beta, projection);
        given.addLastScore(beta, 1);
        for (int e = 0; e < tau.length; e++) {
            value -= tau[e] > 0 ? (beta[e] - 1) * (beta[e] - 1) / (2 * tau[e]) : 0;
            gradient[effectSlots[e]] += 0.5 * projection[e] * projection[e];
        }
        return value;
    }
}
