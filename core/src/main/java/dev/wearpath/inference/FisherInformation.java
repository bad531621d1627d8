package dev.wearpath.inference;

import dev.wearpath.Quantity;
import dev.wearpath.internal.fit.Estimability;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;

/** What a test is expected to tell: the sum of its units' expected Fisher information. Immutable. */
public final class FisherInformation {
    private final ExpectedInformation expected;
    private final double[][] covariance;

    private FisherInformation(ExpectedInformation expected, double[][] covariance) {
        this.expected = expected;
        this.covariance = covariance;
    }

    /**
     * The information of a test, if the parameters are true. One on its boundary is taken as known.
     *
     * @throws dev.wearpath.InvalidInputException if the test cannot estimate the model, naming the parameter
     */
    public static FisherInformation expected(Parameters parameters, TestPlan test) {
        ExpectedInformation expected = ExpectedInformation.at(parameters);
        int size = expected.size();
        double[][] sum = new double[size][size];
        for (TestGroup group : test.groups()) {
            double[][] unit = expected.ofUnit(group.loading(), group.inspections());
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] += group.units() * unit[i][j];
                }
            }
        }
        Cholesky cholesky = new Cholesky(size);
        if (!cholesky.factor(sum)) {
            throw Estimability.refusal(
                    parameters.model(), expected.names().get(cholesky.failedRow()), "test", "This test");
        }
        return new FisherInformation(expected, cholesky.inverse());
    }

    /**
     * The large-sample variance of a quantity's estimate: of its log if it must be positive, its logit if it is a
     * probability, and its inverse tanh if it is a correlation.
     */
    public double variance(Quantity quantity) {
        double[] gradient = expected.gradient(quantity);
        double sum = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                sum += gradient[i] * covariance[i][j] * gradient[j];
            }
        }
        return sum;
    }
}
