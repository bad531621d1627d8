package dev.wearpath.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.Kind;
import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.internal.information.UnitInformation;
import dev.wearpath.internal.sampling.TestSampler;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitDistribution;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each closed form against the general route: quadrature over the unit effects, and simulated scores. */
class FastPathTest {
    static List<Kind> kinds() {
        List<Kind> kinds = new ArrayList<>(Kind.all());
        for (WearProcess process : WearProcess.values()) {
            DegradationModel.Builder builder = DegradationModel.builder()
                    .stress(Stress.arrhenius("temperature", 40))
                    .indicator(Indicator.wiener("wear")
                            .process(process)
                            .threshold(20)
                            .timeScale(TimeScale.POWER));
            TestPlan test = TestPlan.of(TestGroup.of(5, Kind.heat(70), Schedule.at(0, 1, 2.5, 4, 7)));
            kinds.add(new Kind(process.key(), Parameters.of(builder.build(), 0.8, 0.2, 0.4, 1.2), test));
            for (UnitDistribution distribution : UnitDistribution.values()) {
                DegradationModel model = builder.unitEffect(UnitEffect.SEPARATE)
                        .unitDistribution(distribution)
                        .build();
                kinds.add(new Kind(
                        process.key() + ", " + distribution, Parameters.of(model, 0.8, 0.2, 0.4, 1.2, 0.15), test));
            }
        }
        return kinds;
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theLikelihoodAndItsGradientAreEqual(Kind kind) {
        CompiledModel model = CompiledModel.of(kind.model());
        DegradationData data = new TestSampler(kind.truth(), kind.test()).data(1, Progress.NONE);
        double[] point = model.parts().working(kind.truth().values());
        double[] fast = new double[point.length];
        double[] general = new double[point.length];

        assertThat(model.likelihood(data).evaluate(point, fast))
                .isCloseTo(model.general().likelihood(data).evaluate(point, general), within(1e-6));
        for (int i = 0; i < point.length; i++) {
            assertThat(fast[i]).as(model.parts().name(i)).isCloseTo(general[i], within(1e-5 * (1 + Math.abs(fast[i]))));
        }
    }

    static Stream<Kind> withExactInformation() {
        // Three effects at once are left to the likelihood's test, for time.
        return kinds().stream()
                .filter(kind -> !CompiledModel.of(kind.model()).hasSimulatedInformation()
                        && CompiledModel.of(kind.model()).parts().effects() < 3);
    }

    /**
     * A covariance of 4,000 scores whose kurtosis is below 9 has a standard error under 4.5% of this scale; three are
     * allowed.
     */
    @ParameterizedTest
    @MethodSource("withExactInformation")
    void theInformationIsTheCovarianceOfSimulatedScores(Kind kind) {
        CompiledModel model = CompiledModel.of(kind.model());
        TestGroup group = kind.test().groups().get(0);
        double[][] fast = model.information(kind.truth().values())
                .of(group.loading(), group.inspections().times());
        UnitInformation simulated = model.general().information(kind.truth().values());
        double[][] general = simulated.of(group.loading(), group.inspections().times());

        assertThat(simulated.notes()).isNotEmpty();
        for (int i = 0; i < fast.length; i++) {
            for (int j = 0; j < fast.length; j++) {
                assertThat(general[i][j]).isCloseTo(fast[i][j], within(0.135 * Math.sqrt(fast[i][i] * fast[j][j])));
            }
        }
    }
}
