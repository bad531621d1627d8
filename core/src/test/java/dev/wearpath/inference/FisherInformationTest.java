package dev.wearpath.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.DenseLaw;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Kind;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.parts.Scale;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FisherInformationTest {
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @MethodSource("dev.wearpath.Kind#all")
    void variancesMatchTheDenseTraceFormula(Kind kind) {
        Parameters truth = kind.truth();
        RealMatrix covariance = MatrixUtils.inverse(dense(kind));
        FisherInformation information = FisherInformation.expected(truth, kind.test());
        int size = covariance.getRowDimension();
        for (int i = 0; i < size; i++) {
            assertThat(information.variance(kind.model().parameters().get(i)))
                    .isCloseTo(covariance.getEntry(i, i), withinPercentage(1e-3));
        }
        if (kind.model().dependence() != Dependence.INDEPENDENT) {
            return; // its life is simulated, which core cannot do
        }
        double b20 = Life.atUse(truth).quantile(0.2);
        for (Target target : List.of(Target.quantile(0.1), Target.mean(), Target.reliability(b20))) {
            Scale scale = target.kind() == Target.Kind.RELIABILITY ? Scale.LOGIT : Scale.LOG;
            RealVector gradient = new ArrayRealVector(size);
            for (int i = 0; i < size; i++) {
                gradient.setEntry(
                        i,
                        (scale.of(Life.atUse(moved(truth, i, STEP)).value(target))
                                        - scale.of(Life.atUse(moved(truth, i, -STEP))
                                                .value(target)))
                                / (2 * STEP));
            }
            assertThat(information.variance(target))
                    .as(target.name())
                    .isCloseTo(gradient.dotProduct(covariance.operate(gradient)), withinPercentage(0.02));
        }
    }

    @Test
    void oneLevelIsRefusedNamingTheCoefficient() {
        TestPlan test = TestPlan.of(TestGroup.of(9, Kind.heat(120), Schedule.every(1, 30)));
        assertThatThrownBy(() -> FisherInformation.expected(Kind.brake().truth(), test))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("torque.temperature");
    }

    private static RealMatrix dense(Kind kind) {
        int size = kind.model().parameters().size();
        RealMatrix sum = MatrixUtils.createRealMatrix(size, size);
        for (TestGroup group : kind.test().groups()) {
            RealMatrix precision =
                    MatrixUtils.inverse(new DenseLaw(kind.truth(), group.loading(), group.inspections()).covariance);
            RealVector[] dm = new RealVector[size];
            RealMatrix[] dc = new RealMatrix[size];
            for (int i = 0; i < size; i++) {
                DenseLaw above = new DenseLaw(moved(kind.truth(), i, STEP), group.loading(), group.inspections());
                DenseLaw below = new DenseLaw(moved(kind.truth(), i, -STEP), group.loading(), group.inspections());
                dm[i] = above.mean.subtract(below.mean).mapDivide(2 * STEP);
                dc[i] = precision
                        .multiply(above.covariance.subtract(below.covariance))
                        .scalarMultiply(0.5 / STEP);
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    double unit = dm[i].dotProduct(precision.operate(dm[j]))
                            + dc[i].multiply(dc[j]).getTrace() / 2;
                    sum.addToEntry(i, j, group.units() * unit);
                }
            }
        }
        return sum;
    }

    /** A step on the parameter's Wald scale. */
    private static Parameters moved(Parameters parameters, int slot, double step) {
        Scale scale = Scale.of(CompiledModel.of(parameters.model()).parts().domain(slot));
        double[] values = parameters.values();
        values[slot] = scale.natural(scale.of(values[slot]) + step);
        return Parameters.of(parameters.model(), values);
    }
}
