package dev.wearpath.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.DenseLaw;
import dev.wearpath.Kind;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.compile.CompiledModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LikelihoodTest {
    @ParameterizedTest
    @MethodSource("dev.wearpath.Kind#all")
    void equalsTheDenseNormalDensityWithMissedReadings(Kind kind) {
        DegradationData data = withGaps(DenseLaw.simulate(kind.truth(), kind.test(), 1));
        double[] point =
                CompiledModel.of(kind.model()).parts().working(kind.truth().values());
        assertThat(likelihood(kind, data).evaluate(point, new double[point.length]))
                .isCloseTo(DenseLaw.logLikelihood(kind.truth(), data), within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("dev.wearpath.Kind#all")
    void gradientMatchesFiniteDifferences(Kind kind) {
        Likelihood likelihood = likelihood(kind, withGaps(DenseLaw.simulate(kind.truth(), kind.test(), 2)));
        double[] point =
                CompiledModel.of(kind.model()).parts().working(kind.truth().values());
        double[] gradient = new double[point.length];
        likelihood.evaluate(point, gradient);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += 1e-7;
            double above = likelihood.evaluate(moved, new double[point.length]);
            moved[i] -= 2e-7;
            double slope = (above - likelihood.evaluate(moved, new double[point.length])) / 2e-7;
            assertThat(gradient[i])
                    .as(CompiledModel.of(kind.model()).parts().name(i))
                    .isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
        }
    }

    private static Likelihood likelihood(Kind kind, DegradationData data) {
        return CompiledModel.of(kind.model()).likelihood(data);
    }

    /** Every other unit misses a fifth of its readings. */
    private static DegradationData withGaps(DegradationData data) {
        Random random = new Random(3);
        List<UnitPath> units = new ArrayList<>();
        for (UnitPath unit : data.units()) {
            double[][] readings =
                    new double[data.indicators().size()][unit.schedule().size()];
            for (int j = 0; j < readings.length; j++) {
                for (int k = 0; k < readings[j].length; k++) {
                    boolean missed = k > 0 && units.size() % 2 == 0 && random.nextInt(5) == 0;
                    readings[j][k] = missed ? Double.NaN : unit.reading(j, k);
                }
            }
            units.add(UnitPath.of(unit.id(), unit.loading(), unit.schedule(), readings));
        }
        return new DegradationData(data.indicators(), units);
    }
}
