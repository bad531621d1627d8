package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.likelihood.Cohorts;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Scale;
import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.WearProcess;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.simulation.internal.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What holds for every kind of model. Its 1,000 or so random comparisons each allow 4.5 standard errors, so that about
 * one choice of seeds in a hundred would raise a false alarm.
 */
@ParameterizedClass
@MethodSource("dev.wearpath.validation.ModelKind#all")
class ModelContractTest {
    private static final double ALLOWED = 4.5;
    private static final List<Target> B10 = List.of(Target.quantile(0.1));

    @Parameter
    ModelKind kind;

    @Test
    void aFitRecoversTheParameters() {
        double[] fitted =
                MaximumLikelihood.fit(kind.model(), data(1)).parameters().values();
        double[] truth = kind.truth().values();
        FisherInformation information = FisherInformation.expected(kind.truth(), kind.test());
        for (int i = 0; i < truth.length; i++) {
            Scale scale = Layout.of(kind.model()).domain(i).scale();
            double se = Math.sqrt(information.variance(kind.model().parameters().get(i)));
            assertThat(scale.of(fitted[i]))
                    .as(Layout.of(kind.model()).name(i))
                    .isCloseTo(scale.of(truth[i]), within(ALLOWED * se));
        }
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        Likelihood likelihood = likelihood(data(2));
        double[] point = Layout.of(kind.model()).working(kind.truth().values());
        double[] gradient = new double[point.length];
        likelihood.evaluate(point, gradient);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += 1e-6;
            double above = likelihood.evaluate(moved, new double[point.length]);
            moved[i] -= 2e-6;
            double slope = (above - likelihood.evaluate(moved, new double[point.length])) / 2e-6;
            assertThat(gradient[i])
                    .as(Layout.of(kind.model()).name(i))
                    .isCloseTo(slope, within(1e-4 * (10 + Math.abs(slope))));
        }
    }

    @Test
    void theScoresCovarianceIsTheInformation() {
        TestGroup group = kind.test().groups().get(1);
        Layout layout = Layout.of(kind.model());
        double[] point = layout.working(kind.truth().values());
        Moments[] products = new Moments[point.length * point.length];
        Arrays.setAll(products, at -> new Moments());
        Simulation simulation =
                Simulation.of(kind.truth(), TestPlan.of(new TestGroup(600, group.loading(), group.inspections())));
        simulation.forEachUnit(3, unit -> {
            double[] score = new double[point.length];
            likelihood(new DegradationData(simulation.indicators(), List.of(unit)))
                    .evaluate(point, score);
            Arrays.setAll(score, i -> score[i] / layout.domain(i).scaleSlope(point[i]));
            for (int at = 0; at < products.length; at++) {
                products[at].add(score[at / point.length] * score[at % point.length]);
            }
        });
        double[][] information = ExpectedInformation.at(kind.truth()).ofUnit(group.loading(), group.inspections());
        for (int at = 0; at < products.length; at++) {
            assertThat(information[at / point.length][at % point.length])
                    .as("%s with %s", layout.name(at / point.length), layout.name(at % point.length))
                    .isCloseTo(products[at].mean(), within(ALLOWED * products[at].standardError()));
        }
    }

    /** Against plain paths on a fine grid, whose threshold is lowered for the crossings between its steps. */
    @Test
    void analyticLifeMatchesSimulatedPaths() {
        Life life = Life.atUse(kind.truth());
        // Under a copula only the margins are exact.
        boolean margin = kind.model().dependence().isCopula();
        double time = (margin ? life.of("b") : life).quantile(0.3);
        List<Indicator> exact = kind.model().indicators().stream()
                .map(each -> Indicator.wiener(each.name())
                        .threshold(each.distance())
                        .process(each.process())
                        .timeScale(each.timeScale())
                        .noiseClock(each.noiseClock()))
                .toList();
        DegradationModel model =
                kind.model().toBuilder().indicators(exact).copulaStep(time / 50).build();
        Parameters truth = Parameters.of(
                model,
                model.parameters().stream()
                        .mapToDouble(each -> kind.truth().get(each.name()))
                        .toArray());
        TestGroup group = TestGroup.of(3000, model.useLevels(), Schedule.every(time / 50, time));
        StepMoments moments = StepMoments.of(truth, group.loading(), group.inspections());
        Moments failed = new Moments();
        Simulation.of(truth, TestPlan.of(group)).forEachUnit(5, unit -> {
            boolean crossed = false;
            for (int j = margin ? 1 : 0; j < exact.size(); j++) {
                for (int k = 1; k < unit.schedule().size(); k++) {
                    double overshoot = exact.get(j).process() == WearProcess.WIENER
                            ? 0.5826 * Math.sqrt(moments.variance(j, k - 1))
                            : 0;
                    crossed |= unit.reading(j, k) + overshoot >= exact.get(j).distance();
                }
            }
            failed.add(crossed ? 1 : 0);
        });
        assertThat(failed.mean()).isCloseTo(0.3, within(ALLOWED * failed.standardError()));
    }

    @Test
    void unitsOfTimeAndReadingChangeNothingElse() {
        double time = 3600;
        double gauge = 1e-3;
        DegradationData data = data(4);
        Fit plain = MaximumLikelihood.fit(kind.model(), data);
        Fit scaled = MaximumLikelihood.fit(rescaled(kind.model(), time, gauge), rescaled(data, time, gauge));
        Estimate before = plain.wald(B10, 0.95).get("B10");
        Estimate after = scaled.wald(B10, 0.95).get("B10");
        assertThat(after.value() / time).isCloseTo(before.value(), withinPercentage(1e-3));
        assertThat(after.se() / time).isCloseTo(before.se(), withinPercentage(0.1));
    }

    private DegradationData data(long seed) {
        return Simulation.of(kind.truth(), kind.test()).data(seed);
    }

    private Likelihood likelihood(DegradationData data) {
        return new Likelihood(kind.model(), new Cohorts(kind.model(), data).list());
    }

    private static DegradationModel rescaled(DegradationModel model, double time, double gauge) {
        List<Indicator> indicators = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            Indicator scaled = indicator
                    .threshold(gauge * indicator.threshold().orElseThrow())
                    .start(gauge * indicator.start().orElse(0));
            indicators.add(
                    indicator.resolution().isPresent()
                            ? scaled.resolution(gauge * indicator.resolution().getAsDouble())
                            : scaled);
        }
        return model.toBuilder().indicators(indicators).copulaStep(time).build();
    }

    private static DegradationData rescaled(DegradationData data, double time, double gauge) {
        List<UnitPath> units = new ArrayList<>();
        for (UnitPath unit : data.units()) {
            double[][] readings =
                    new double[data.indicators().size()][unit.schedule().size()];
            for (int j = 0; j < readings.length; j++) {
                for (int k = 0; k < readings[j].length; k++) {
                    readings[j][k] = gauge * unit.reading(j, k);
                }
            }
            Loading loading = new Loading(unit.loading().steps().stream()
                    .map(step -> new Loading.Step(time * step.until(), step.levels()))
                    .toList());
            Schedule schedule = Schedule.at(
                    Arrays.stream(unit.schedule().times()).map(t -> time * t).toArray());
            units.add(UnitPath.of(unit.id(), loading, schedule, readings));
        }
        return new DegradationData(data.indicators(), units);
    }
}
