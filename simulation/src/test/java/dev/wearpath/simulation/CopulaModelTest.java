package dev.wearpath.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CopulaModelTest {
    private static final Estimator IFM = Estimator.inferenceForMargins();

    private static Parameters mixed(Dependence family) {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("a").threshold(-20))
                .indicator(Indicator.gamma("b").threshold(20))
                .indicator(Indicator.inverseGaussian("c").threshold(20))
                .dependence(family)
                .build();
        DoubleStream own = switch (family) {
            case GAUSSIAN -> DoubleStream.of(0.6, 0.3, -0.2);
            case T -> DoubleStream.of(0.6, 0.3, -0.2, 4);
            default -> DoubleStream.of(2.5);
        };
        return Parameters.of(
                model,
                DoubleStream.concat(DoubleStream.of(1, 0.5, 1, 0.6, 1, 0.4), own)
                        .toArray());
    }

    private static Parameters pair(Dependence family, double strength) {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("a").threshold(20))
                .indicator(Indicator.wiener("b").threshold(20))
                .dependence(family)
                .build();
        return Parameters.of(model, 1, 0.5, 1, 0.8, strength);
    }

    private static TestPlan test(int units) {
        return TestPlan.of(TestGroup.of(units, StressLevels.none(), Schedule.every(2, 20)));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"INDEPENDENT", "CORRELATED"},
            mode = EnumSource.Mode.EXCLUDE)
    void bothFitsRecoverTheTruthWithTheExpectedErrors(Dependence family) {
        Parameters truth = mixed(family);
        DegradationModel model = truth.model();
        DegradationData data = Simulation.of(truth, test(40)).data(1);
        Fit joint = MaximumLikelihood.fit(model, data);
        Fit staged = IFM.fit(model, data, 0);
        assertThat(joint.logLikelihood().orElseThrow())
                .isGreaterThan(staged.logLikelihood().orElseThrow());
        assertThat(joint.model().copulaStep()).hasValue(2);
        assertThat(joint.notes()).isEmpty();
        for (Fit fit : List.of(joint, staged)) {
            for (Estimate row : fit.wald(model.parameters(), 0.9999).rows()) {
                assertThat(truth.get(row.name()))
                        .as(row.name())
                        .isBetween(row.interval().lower(), row.interval().upper());
            }
        }
        FisherInformation expected = FisherInformation.expected(joint.parameters(), test(40));
        for (String name : List.of("a.sigma", "b.rate", "b.sigma", "c.sigma")) {
            Estimate row = joint.wald(List.of(new Parameter(name)), 0.95).get(name);
            assertThat(row.se() / row.value())
                    .isCloseTo(Math.sqrt(expected.variance(new Parameter(name))), withinPercentage(15));
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"INDEPENDENT", "CORRELATED"},
            mode = EnumSource.Mode.EXCLUDE)
    void theGradientMatchesDifferencesWithMissedReadings(Dependence family) {
        Parameters truth = mixed(family);
        DegradationModel model = truth.model();
        Schedule times = Schedule.at(0, 1, 2, 3, 5);
        UnitPath unit = UnitPath.of(
                "1",
                Loading.constant(StressLevels.none()),
                times,
                new double[] {0, -1.2, Double.NaN, -2.5, -5},
                new double[] {0, 0.7, 2.9, 3.2, 5},
                new double[] {0, 1.1, 1.8, 3, 4.4});
        Likelihood likelihood =
                CompiledModel.of(model).likelihood(new DegradationData(List.of("a", "b", "c"), List.of(unit)));
        double[] point = likelihood.parts().working(truth.values());
        double[] gradient = new double[point.length];
        likelihood.evaluate(point, gradient);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += 1e-5;
            double above = likelihood.evaluate(moved, new double[point.length]);
            moved[i] -= 2e-5;
            double below = likelihood.evaluate(moved, new double[point.length]);
            assertThat(gradient[i]).isCloseTo((above - below) / 2e-5, within(1e-6));
        }
        assertThat(likelihood.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("missing around 5"),
                        note -> assertThat(note).contains("1 of the data's 4 intervals"));
    }

    @Test
    void twoStageErrorsMatchTheScatterOfRepeatedFits() {
        Parameters truth = pair(Dependence.CLAYTON, 4);
        int repeats = 200;
        double sum = 0;
        double squares = 0;
        double reported = 0;
        for (int seed = 0; seed < repeats; seed++) {
            Estimate theta = IFM.fit(
                            truth.model(), Simulation.of(truth, test(20)).data(seed), 0)
                    .wald(List.of(new Parameter("copula.theta")), 0.95)
                    .get("copula.theta");
            sum += theta.value() / repeats;
            squares += theta.value() * theta.value() / repeats;
            reported += theta.se() / repeats;
        }
        // Three standard errors of a standard deviation.
        assertThat(reported).isCloseTo(Math.sqrt(squares - sum * sum), withinPercentage(300 / Math.sqrt(2 * repeats)));
    }

    @Test
    void simulatedInformationMatchesThatOfCorrelatedNoise() {
        Parameters exact = pair(Dependence.CORRELATED, 0.7);
        FisherInformation simulated = FisherInformation.expected(pair(Dependence.GAUSSIAN, 0.7), test(5));
        for (Parameter parameter : exact.model().parameters()) {
            // A squared score has a relative standard error of up to √(14/20,000).
            assertThat(simulated.variance(parameter))
                    .isCloseTo(FisherInformation.expected(exact, test(5)).variance(parameter), withinPercentage(8));
        }
    }

    @ParameterizedTest
    @CsvSource({"CLAYTON, 0", "GUMBEL, 1", "JOE, 1"})
    void opposedIndicatorsPutThetaOnItsBoundary(Dependence family, double boundary) {
        DegradationData data =
                Simulation.of(pair(Dependence.FRANK, -4), test(20)).data(1);
        for (Estimator estimator : List.of(IFM, Estimator.maximumLikelihood())) {
            Fit fit = estimator.fit(pair(family, 2).model(), data, 0);
            assertThat(fit.parameters().get("copula.theta")).isEqualTo(boundary);
            assertThat(fit.notes()).anyMatch(note -> note.contains("boundary"));
        }
    }

    @ParameterizedTest
    @CsvSource({"CLAYTON, 40", "GUMBEL, 30", "JOE, 40", "FRANK, 150", "FRANK, -150", "GAUSSIAN, 0.999"})
    void strongDependenceIsFitted(Dependence family, double strength) {
        Parameters truth = pair(family, strength);
        Estimate row = MaximumLikelihood.fit(
                        truth.model(), Simulation.of(truth, test(30)).data(1))
                .wald(truth.model().parameters(), 0.9999)
                .rows()
                .get(4);
        assertThat(strength).isBetween(row.interval().lower(), row.interval().upper());
    }

    @Test
    void aShorterStepMakesMoreIncrements() {
        // Sums of many increments are nearly normal, so Clayton's lopsided tails fade.
        Parameters whole = pair(Dependence.CLAYTON, 3);
        Parameters fine =
                Parameters.of(whole.model().toBuilder().copulaStep(0.05).build(), whole.values());
        DegradationModel normal = pair(Dependence.GAUSSIAN, 0).model();
        for (Parameters truth : List.of(whole, fine)) {
            DegradationData data = Simulation.of(truth, test(50)).data(1);
            double lead = IFM.fit(whole.model(), data, 0).aic().orElseThrow()
                    - IFM.fit(normal, data, 0).aic().orElseThrow();
            assertThat(lead > 0).isEqualTo(truth.model().copulaStep().isPresent());
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"INDEPENDENT", "CORRELATED"},
            mode = EnumSource.Mode.EXCLUDE)
    void lifeHasADensityAMeanAndANote(Dependence family) {
        Life life = Life.atUse(mixed(family));
        assertThat(life.density(19))
                .isCloseTo((life.reliability(18.999) - life.reliability(19.001)) / 0.002, within(1e-6));
        assertThat(life.unreliability(life.quantile(1e-6))).isCloseTo(1e-6, withinPercentage(1e-4));
        double area = IntStream.range(0, 60)
                .mapToDouble(i -> life.reliability(i + 0.5))
                .sum();
        assertThat(life.mean()).isCloseTo(area, within(1e-5));
        assertThat(life.jointUnreliability(19, 1e3, 1e3)).isCloseTo(life.of("a").unreliability(19), within(1e-8));
        assertThat(life.estimates(List.of(Target.quantile(0.1))).notes())
                .anyMatch(note -> note.contains("approximate"));
    }

    @Test
    void simulatedInformationHasANote() {
        assertThat(ExpectedInformation.at(pair(Dependence.FRANK, 2)).notes())
                .anyMatch(note -> note.contains("simulated"));
    }

    @Test
    void theTwoStageFitRefusesCorrelatedNoise() {
        DegradationData data =
                Simulation.of(pair(Dependence.GAUSSIAN, 0.5), test(3)).data(1);
        assertThatThrownBy(() -> IFM.fit(pair(Dependence.CORRELATED, 0).model(), data, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("correlated");
    }
}
