package dev.wearpath.planning.internal.criterion;

import dev.wearpath.inference.FisherInformation;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.model.Parameters;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;

/** A user's function of the information. Nothing is known of its shape, so no bound may rest on it. */
public record OwnCriterion(String name, ToDoubleFunction<FisherInformation> function) implements DesignCriterion {
    @Override
    public boolean isConvex() {
        return false;
    }

    @Override
    public Local at(Parameters parameters, ExpectedInformation expected) {
        FisherInformation first = FisherInformation.of(
                parameters,
                MatrixUtils.createRealIdentityMatrix(expected.size()).getData());
        return (matrix, factor) -> {
            double value = function.applyAsDouble(first.withMatrix(matrix));
            // Not a refusal, which a search would take for a test that it may pass over.
            if (!(value > 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("The criterion " + name + " is " + value + " for some test. Make it"
                        + " positive and finite, as a variance is: return exp of a log, for instance.");
            }
            return value;
        };
    }
}
