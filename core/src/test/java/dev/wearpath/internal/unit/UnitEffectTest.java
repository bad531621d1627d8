package dev.wearpath.internal.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.sampling.TestSampler;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitDistribution;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import dev.wearpath.selection.ModelSearch;
import dev.wearpath.selection.Ranking;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnitEffectTest {
    private static final Schedule TIMES = Schedule.at(0, 1, 2, 4, 5);
    private static final double[] READINGS = {0, 1.5, 2.5, 5.5, 6.5};
    private static final DegradationData DATA = new DegradationData(
            List.of("wear"), List.of(UnitPath.of("A", Loading.constant(StressLevels.none()), TIMES, READINGS)));

    private static DegradationModel model(Indicator indicator, UnitEffect effect, UnitDistribution distribution) {
        return DegradationModel.builder()
                .indicator(indicator.threshold(12))
                .unitEffect(effect)
                .unitDistribution(distribution)
                .build();
    }

    private static double logLikelihood(DegradationModel model, double[] gradient, double... values) {
        CompiledModel compiled = CompiledModel.of(model);
        return compiled.likelihood(DATA).evaluate(compiled.parts().working(values), gradient);
    }

    @Property(tries = 200, seed = "1")
    void gammaWithAnInverseGammaEffectIsLawlessAndCrowdersClosedForm(
            @ForAll @IntRange(min = 2, max = 100) int sigmaPercent,
            @ForAll @IntRange(min = 2, max = 80) int sdPercent) {
        double scale = Math.pow(sigmaPercent / 100.0, 2);
        double shape = Math.pow(sdPercent / 100.0, -2);
        double expected = shape * Math.log(shape)
                - LogGamma.value(shape)
                + LogGamma.value(shape + 5 / scale)
                - (shape + 5 / scale) * Math.log(shape + 6.5 / scale);
        for (int k = 1; k < READINGS.length; k++) {
            double own = (TIMES.time(k) - TIMES.time(k - 1)) / scale;
            expected +=
                    (own - 1) * Math.log(READINGS[k] - READINGS[k - 1]) - own * Math.log(scale) - LogGamma.value(own);
        }
        DegradationModel model = model(Indicator.gamma("wear"), UnitEffect.SEPARATE, UnitDistribution.INVERSE_GAMMA);

        assertThat(logLikelihood(model, new double[3], 1, sigmaPercent / 100.0, sdPercent / 100.0))
                .isCloseTo(expected, within(1e-6));
    }

    /** The likelihood given β is that of the model without an effect, at a scaled rate and sigma. */
    @ParameterizedTest
    @CsvSource({
        "WIENER, LOGNORMAL, 0, false",
        "WIENER, INVERSE_GAMMA, 0, true",
        "GAMMA, NORMAL, 0, false",
        "GAMMA, LOGNORMAL, 0.5, false",
        "INVERSE_GAUSSIAN, LOGNORMAL, 0, false",
        "INVERSE_GAUSSIAN, INVERSE_GAMMA, 0.5, false"
    })
    void theMarginalLikelihoodIsASlowSumOverTheEffect(
            WearProcess process, UnitDistribution distribution, double resolution, boolean error) {
        Indicator exact = Indicator.wiener("wear").process(process).measurementError(error);
        Indicator indicator = resolution > 0 ? exact.resolution(resolution) : exact;
        DegradationModel alike = model(indicator, UnitEffect.NONE, distribution);
        double sd = 0.3;
        double power = process == WearProcess.WIENER ? 0 : process == WearProcess.GAMMA ? 2 : 3;
        double sum = 0;
        for (double log = -3; log < 3; log += 0.04) {
            double beta = Math.exp(log);
            double density = switch (distribution) {
                case NORMAL -> NormalDistribution.of(1, sd).density(beta);
                case LOGNORMAL -> LogNormalDistribution.of(0, sd).density(beta);
                case INVERSE_GAMMA ->
                    GammaDistribution.of(1 / (sd * sd), sd * sd).density(1 / beta) / (beta * beta);
            };
            double[] values = Arrays.copyOf(new double[] {beta, 0.4 * Math.pow(beta, power / 2), 0.2}, error ? 3 : 2);
            sum += 0.04 * beta * density * Math.exp(logLikelihood(alike, new double[values.length], values));
        }
        double[] values = error ? new double[] {1, 0.4, 0.2, sd} : new double[] {1, 0.4, sd};

        assertThat(logLikelihood(
                        model(indicator, UnitEffect.SEPARATE, distribution), new double[values.length], values))
                .isCloseTo(Math.log(sum), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(UnitDistribution.class)
    void onTheBoundaryTheEffectVanishesAndItsScoreDoesNot(UnitDistribution distribution) {
        DegradationModel model = model(Indicator.inverseGaussian("wear"), UnitEffect.SEPARATE, distribution);
        double[] gradient = new double[3];
        double atZero = logLikelihood(model, gradient, 1, 0.3, 0);

        assertThat(atZero)
                .isCloseTo(
                        logLikelihood(
                                model(Indicator.inverseGaussian("wear"), UnitEffect.NONE, distribution),
                                new double[2],
                                1,
                                0.3),
                        within(1e-7));
        assertThat(gradient[2])
                .isCloseTo((logLikelihood(model, new double[3], 1, 0.3, 1e-3) - atZero) / 1e-6, withinPercentage(0.1));
    }

    /** Given the readings, 1/β is gamma again, so the wear to come has an F law. */
    @Test
    void remainingLifeUsesTheUnitsOwnPosterior() {
        Parameters parameters = Parameters.of(
                model(Indicator.gamma("wear"), UnitEffect.SEPARATE, UnitDistribution.INVERSE_GAMMA), 1, 0.5, 0.4);
        Life left = RemainingLife.atUse(parameters, DATA).get(0).life();
        double shape = 1 / 0.16 + 5 / 0.25;
        double rate = 1 / 0.16 + 6.5 / 0.25;

        for (double time : new double[] {1, 4, 10}) {
            double expected = RegularizedBeta.value(5.5 / (5.5 + 0.25 * rate), time / 0.25, shape);
            assertThat(left.reliability(time)).isCloseTo(expected, withinPercentage(1e-4));
            assertThat(left.unreliability(time)).isCloseTo(1 - expected, withinPercentage(1e-4));
        }
        Estimate simulated = left.simulated(1, 2)
                .estimates(List.of(Target.reliability(4)))
                .rows()
                .get(0);
        assertThat(simulated.value()).isCloseTo(left.reliability(4), within(4 * simulated.se()));
    }

    @Test
    void underANormalEffectSomeGrowingUnitsNeverFail() {
        Parameters parameters = Parameters.of(
                model(Indicator.gamma("wear"), UnitEffect.SEPARATE, UnitDistribution.NORMAL), 1, 0.5, 0.5);

        assertThat(Life.atUse(parameters).neverFailing())
                .isCloseTo(NormalDistribution.of(0, 1).cumulativeProbability(-2), within(1e-9));
    }

    @Test
    void residualsUnderAnEffectAreAboutStandardNormal() {
        Parameters truth = Parameters.of(
                model(Indicator.inverseGaussian("wear"), UnitEffect.SEPARATE, UnitDistribution.LOGNORMAL),
                1,
                0.2,
                0.25);
        DegradationData data = new TestSampler(
                        truth, TestPlan.of(TestGroup.of(300, StressLevels.none(), Schedule.every(1, 10))))
                .data(1, Progress.NONE);
        Diagnostics checks = Diagnostics.of(Fit.of(Estimator.maximumLikelihood(), truth, data));
        double[] residuals = checks.residuals("wear");

        assertThat(Arrays.stream(residuals).average().orElseThrow()).isCloseTo(0, within(4 / Math.sqrt(3000)));
        assertThat(Arrays.stream(residuals).map(r -> r * r).average().orElseThrow())
                .isCloseTo(1, within(4 * Math.sqrt(2.0 / 3000)));
        Diagnostics.Rate rate = checks.levels().get(0).rates().get(0);
        assertThat(rate.fitted()).isCloseTo(Math.exp(0.25 * 0.25 / 2), within(1e-8));
        assertThat(rate.observed()).isCloseTo(rate.fitted(), within(4 * rate.se()));
    }

    @Test
    void aSearchFindsTheEffectOfAGrowingProcess() {
        Parameters truth = Parameters.of(
                model(Indicator.gamma("wear"), UnitEffect.SEPARATE, UnitDistribution.LOGNORMAL), 1, 0.6, 0.4);
        DegradationData data = new TestSampler(
                        truth, TestPlan.of(TestGroup.of(40, StressLevels.none(), Schedule.every(1, 12))))
                .data(1, Progress.NONE);
        Ranking ranking = ModelSearch.around(DegradationModel.builder()
                        .indicator(Indicator.wiener("wear").threshold(12))
                        .build())
                .run(data);

        assertThat(ranking.best().fit().model().indicators().get(0).process()).isEqualTo(WearProcess.GAMMA);
        assertThat(ranking.models())
                .filteredOn(each -> each.fit().model().unitEffect() != UnitEffect.NONE)
                .extracting(each -> each.fit().model().unitDistribution())
                .contains(UnitDistribution.values());
        assertThat(ranking.best().fit().model().unitEffect()).isNotEqualTo(UnitEffect.NONE);
    }
}
