package dev.wearpath.internal.draw;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.internal.process.Increment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws some indicators' increments over one step of constant stress, under the model's dependence. Not thread-safe.
 */
public final class JointIncrements {
    private final Increment[] laws;
    private final RandomStream random;
    private final @Nullable Copula copula;
    private final @Nullable Cholesky correlation;
    private final Tails[] places;
    private final double[] normals;

    /** For the laws of all of the model's indicators, or of one alone. */
    public JointIncrements(ModelParts parts, double[] values, List<Increment> laws, RandomStream random) {
        this.laws = laws.toArray(Increment[]::new);
        this.random = random;
        int size = laws.size();
        copula = size > 1 && parts.dependence().isCopula() ? parts.copula(values) : null;
        correlation = size > 1 && parts.hasCorrelatedNoise() ? new Cholesky(size) : null;
        if (correlation != null && !correlation.factor(parts.correlations(values))) {
            throw new ComputationException("singular", "The correlations are too near to singular to simulate.");
        }
        places = new Tails[size];
        normals = new double[size];
    }

    /** Fills in one increment for each, signed toward failure, given each one's mean and variance. */
    public void draw(double[] mean, double[] variance, double[] increments) {
        if (copula != null) {
            copula.sample(random, places);
        }
        for (int j = 0; j < laws.length; j++) {
            if (copula != null) {
                increments[j] = laws[j].quantile(places[j], mean[j], variance[j]);
            } else if (correlation != null) {
                normals[j] = random.normal();
                double noise = 0;
                for (int l = 0; l <= j; l++) {
                    noise += correlation.lower(j, l) * normals[l];
                }
                increments[j] = mean[j] + Math.sqrt(variance[j]) * noise;
            } else {
                increments[j] = alone(laws[j], mean[j], variance[j]);
            }
        }
    }

    private double alone(Increment law, double mean, double variance) {
        double shape = mean * mean / variance;
        if (!law.isMonotone() || (mean > 0 && shape > 0 && Double.isFinite(shape))) {
            return law.draw(random, mean, variance);
        }
        // A path that has levelled off gains nothing.
        return mean > 0 && shape > 0 ? mean : 0;
    }
}
