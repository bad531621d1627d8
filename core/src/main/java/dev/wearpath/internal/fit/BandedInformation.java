package dev.wearpath.internal.fit;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.likelihood.SigmaPoints;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Curvature;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * The expected information of Wiener indicators with correlated noise or measurement error: the curvature of the
 * expected log-likelihood, in working coordinates.
 */
final class BandedInformation {
    /** The differences are good to about 1e-10, so a smaller eigenvalue than this is a zero. */
    private static final double NOISE = 1e-8;

    private BandedInformation() {}

    /** For a model whose indicators are all Wiener. */
    static double[][] ofUnit(DegradationModel model, double[] working, Loading loading, double[] times) {
        Layout layout = Layout.of(model);
        Cohort points = SigmaPoints.of(model, working, loading, times);
        Likelihood likelihood = new Likelihood(model, List.of(points));
        double[] point = working.clone();
        double[] gradient = new double[point.length];
        double[][] matrix = new double[point.length][point.length];
        Curvature curvature = new Curvature(likelihood, layout.floors(), new Starts(likelihood).units());
        if (!Double.isFinite(likelihood.evaluate(point, gradient)) || !curvature.at(point, gradient, true, matrix)) {
            throw new ComputationException("overflow", "The information of this test cannot be computed.");
        }
        return withoutNoise(matrix, 1.0 / points.units());
    }

    /** So that a test which cannot estimate the model has a singular matrix. */
    private static double[][] withoutNoise(double[][] matrix, double weight) {
        int size = matrix.length;
        double[] scale = new double[size];
        for (int i = 0; i < size; i++) {
            scale[i] = Math.sqrt(Math.max(0, matrix[i][i]));
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = scale[i] * scale[j] > 0 ? matrix[i][j] / (scale[i] * scale[j]) : 0;
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[][] clean = new double[size][size];
        for (int k = 0; k < size; k++) {
            double value = eigen.getRealEigenvalue(k);
            RealVector vector = eigen.getEigenvector(k);
            for (int i = 0; value > NOISE && i < size; i++) {
                for (int j = 0; j < size; j++) {
                    clean[i][j] += weight * value * (vector.getEntry(i) * scale[i]) * (vector.getEntry(j) * scale[j]);
                }
            }
        }
        return clean;
    }
}
