package dev.wearpath.planning.internal.criterion;

import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * L-optimality: Σ cᵀM⁻¹c. With a target's gradient as the one c it is c-optimality, and with each unit vector
 * A-optimality.
 */
public record LinearCriterion(String name, Optional<Target> target) implements DesignCriterion {
    @Override
    public Local at(Parameters parameters, ExpectedInformation expected) {
        int size = expected.size();
        double[][] vectors = target.map(one -> new double[][] {expected.gradient(one)})
                .orElseGet(() -> MatrixUtils.createRealIdentityMatrix(size).getData());
        return new Local() {
            @Override
            public double value(double[][] matrix, Cholesky factor) {
                double sum = 0;
                for (double[] c : vectors) {
                    sum += factor.inverseForm(c);
                }
                return sum;
            }

            @Override
            public double[][] derivative(Cholesky factor) {
                double[][] inverse = factor.inverse();
                double[][] sum = new double[size][size];
                double[] solved = new double[size];
                for (double[] c : vectors) {
                    Arrays.setAll(solved, i -> Vectors.dot(inverse[i], c));
                    for (int i = 0; i < size; i++) {
                        Objective.add(sum[i], solved[i], solved);
                    }
                }
                return sum;
            }
        };
    }
}
