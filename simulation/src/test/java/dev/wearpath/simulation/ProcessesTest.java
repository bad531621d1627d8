package dev.wearpath.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.WearProcess;
import dev.wearpath.simulation.internal.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessesTest {
    private static final int UNITS = 50_000;
    private static final Stress LOAD = Stress.of("load", StressLaw.POWER, 1);

    /** One inspection, halfway to which the load goes from 1 to 3. */
    private static final TestPlan STEPPED = TestPlan.of(new TestGroup(
            UNITS,
            new Loading(List.of(
                    new Loading.Step(1, StressLevels.none().with("load", 1)),
                    new Loading.Step(2, StressLevels.none().with("load", 3)))),
            Schedule.at(2)));

    private static Parameters alone(Indicator indicator, double... values) {
        return Parameters.of(DegradationModel.builder().indicator(indicator).build(), values);
    }

    private static Indicator wear(WearProcess process) {
        return Indicator.wiener("wear").process(process).threshold(100);
    }

    private static TestPlan test(int units, int steps) {
        return TestPlan.of(TestGroup.of(units, StressLevels.none(), Schedule.every(1, steps)));
    }

    private static double[] readings(DegradationData data, int indicator, int inspection) {
        return data.units().stream()
                .mapToDouble(unit -> unit.reading(indicator, inspection))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "GAMMA, 0.01",
        "GAMMA, 0.7",
        "GAMMA, 1.2",
        "GAMMA, 6",
        "INVERSE_GAUSSIAN, 0.1",
        "INVERSE_GAUSSIAN, 1",
        "INVERSE_GAUSSIAN, 1e5"
    })
    void incrementsPassKolmogorovsTest(WearProcess process, double sigma) {
        double[] draws = readings(
                Simulation.of(alone(wear(process), 1, sigma), test(UNITS, 1)).data(1), 0, 1);
        Arrays.sort(draws);
        double distance = 0;
        for (int i = 0; i < UNITS; i++) {
            double share = Math.exp(
                    Increment.of(process).tails(draws[i], 1, sigma * sigma).logF());
            distance = Math.max(distance, Math.abs(share - (i + 0.5) / UNITS));
        }
        assertThat(distance * Math.sqrt(UNITS)).isLessThan(1.95);
    }

    @Test
    void gammaWearIsCutWhereTheStressChanges() {
        // The two pieces have shapes 1 and 9, and scales 1 and 1/3.
        DegradationModel model = DegradationModel.builder()
                .stress(LOAD)
                .indicator(wear(WearProcess.GAMMA).variancePower(0))
                .build();
        double[] draws =
                readings(Simulation.of(Parameters.of(model, 1, 1, 1), STEPPED).data(1), 0, 1);
        Moments cubes = new Moments();
        for (double draw : draws) {
            cubes.add(Math.pow(draw - 4, 3));
        }
        // One gamma law of the same mean and variance would give 2.
        assertThat(cubes.mean()).isCloseTo(2 + 2.0 / 3, within(4 * cubes.standardError()));
        assertThat(4 * cubes.standardError()).isLessThan(2.0 / 3);
    }

    @Test
    void correlationAddsUpOverTheStressSteps() {
        DegradationModel model = DegradationModel.builder()
                .stress(LOAD)
                .indicator(Indicator.wiener("a").threshold(9))
                .indicator(Indicator.wiener("b").threshold(-9).variancePower(2))
                .dependence(Dependence.CORRELATED)
                .build();
        DegradationData data = Simulation.of(Parameters.of(model, 1, 1, 1, 1, 1, 1, 0.8), STEPPED)
                .data(1);
        double expected = -0.8 * (1 + 3) / Math.sqrt(2 * 10);
        assertThat(new PearsonsCorrelation().correlation(readings(data, 0, 1), readings(data, 1, 1)))
                .isCloseTo(expected, within(4 * (1 - expected * expected) / Math.sqrt(UNITS)));
    }

    @Test
    void fitsRecoverWhatTheGaugesHide() {
        for (Parameters truth : List.of(
                alone(wear(WearProcess.WIENER).measurementError(true), 1, 0.4, 0.5),
                alone(wear(WearProcess.GAMMA).resolution(1).start(0.3), 0.4, 0.3),
                alone(wear(WearProcess.GAMMA).resolution(0.1), 0.1, 0.4),
                alone(wear(WearProcess.INVERSE_GAUSSIAN).threshold(-9).start(20).resolution(0.5), 0.4, 0.3))) {
            TestPlan test = test(200, 10);
            DegradationData data = Simulation.of(truth, test).data(1);
            assertThat(readings(data, 0, 0))
                    .containsOnly(truth.model().indicators().get(0).start().orElse(0));
            FisherInformation information = FisherInformation.expected(truth, test);
            for (Estimate row : MaximumLikelihood.fit(truth.model(), data)
                    .wald(truth.model().parameters(), 0.95)
                    .rows()) {
                double se = Objects.requireNonNull(row.se());
                assertThat(row.value()).isCloseTo(truth.get(row.name()), within(4 * se));
                if (row.name().equals("wear.sigma")) {
                    double expected = Math.sqrt(information.variance(new Parameter(row.name())));
                    assertThat(se / row.value() / expected).isCloseTo(1, within(0.25));
                }
            }
        }
    }

    @Test
    void aFineGaugeHasTheInformationOfAnExactOne() {
        Parameter sigma = new Parameter("wear.sigma");
        Indicator exact = wear(WearProcess.GAMMA);
        double rounded = FisherInformation.expected(alone(exact.resolution(0.01), 1, 0.4), test(1, 10))
                .variance(sigma);
        assertThat(rounded
                        / FisherInformation.expected(alone(exact, 1, 0.4), test(1, 10))
                                .variance(sigma))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void roundedReadingsAreTheDecimalsOfTheGauge() {
        Parameters truth = alone(wear(WearProcess.GAMMA).resolution(0.1), 0.3, 1e-4);
        assertThat(readings(Simulation.of(truth, test(3, 1)).data(1), 0, 1)).containsOnly(0.3);
    }

    @Test
    void lostStepsAreLeftAsTheyAreAndNoted() {
        Simulation tiny = Simulation.of(alone(wear(WearProcess.GAMMA).start(5), 1, 10), test(100, 1));
        assertThat(readings(tiny.data(1), 0, 1)).contains(5.0);
        assertThat(tiny.notes()).singleElement().asString().contains("come out as 0", "resolution");
        assertThat(Simulation.of(alone(wear(WearProcess.GAMMA), 1, 1), test(100, 10))
                        .notes())
                .isEmpty();
    }
}
