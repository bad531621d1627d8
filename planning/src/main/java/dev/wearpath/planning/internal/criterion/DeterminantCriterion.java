package dev.wearpath.planning.internal.criterion;

import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.Parameters;

/** D-optimality: −ln det M. */
public record DeterminantCriterion(String name) implements DesignCriterion, DesignCriterion.Local {
    @Override
    public Local at(Parameters parameters, ExpectedInformation expected) {
        return this;
    }

    @Override
    public boolean isLogarithmic() {
        return true;
    }

    @Override
    public double value(double[][] matrix, Cholesky factor) {
        return -factor.logDeterminant();
    }

    @Override
    public double[][] derivative(Cholesky factor) {
        return factor.inverse();
    }
}
