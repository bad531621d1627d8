package dev.wearpath.internal.sampling;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.util.Arrays;

/** Wiener indicators with correlated noise. Their correlation is rho only while the stress stays the same. */
final class CorrelatedLaw implements WearLaw {
    private final Pieces pieces;
    private final int indicators;
    private final Cholesky factor;

    CorrelatedLaw(Parameters parameters, TestGroup group) {
        pieces = new Pieces(parameters, group);
        indicators = parameters.model().indicators().size();
        factor = new Cholesky(indicators);
        if (!factor.factor(Layout.of(parameters.model()).correlations(parameters.values()))) {
            throw new IllegalStateException("Parameters hold only correlations that are positive definite.");
        }
    }

    @Override
    public Sampler sampler(RandomStream random) {
        double[] normals = new double[indicators];
        double[] levels = new double[indicators];
        return (beta, wear) -> {
            Arrays.fill(levels, 0);
            for (double[] path : wear) {
                path[0] = 0;
            }
            for (int piece = 0; piece < pieces.size(); piece++) {
                for (int j = 0; j < indicators; j++) {
                    normals[j] = random.normal();
                    double noise = 0;
                    for (int l = 0; l <= j; l++) {
                        noise += factor.lower(j, l) * normals[l];
                    }
                    levels[j] += beta[j] * pieces.mean(j, piece) + Math.sqrt(pieces.variance(j, piece)) * noise;
                    wear[j][pieces.inspection(piece)] = levels[j];
                }
            }
        };
    }
}
