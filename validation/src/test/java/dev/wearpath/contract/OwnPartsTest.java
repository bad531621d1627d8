package dev.wearpath.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import dev.wearpath.part.AccelerationLaw;
import dev.wearpath.part.Domain;
import dev.wearpath.part.IncrementLaw;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.ResponseTransform;
import dev.wearpath.part.TimeFunction;
import dev.wearpath.simulation.Simulation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract on parts that give only what they must, so that every numerical default is used. */
class OwnPartsTest extends ModelContract {
    /** The gamma process again, from a library. */
    record LibraryGamma() implements IncrementLaw {
        private static GammaDistribution law(double mean, double variance) {
            return GammaDistribution.of(mean * mean / variance, variance / mean);
        }

        @Override
        public String key() {
            return "library-gamma";
        }

        @Override
        public double logDensity(double wear, double mean, double variance) {
            return law(mean, variance).logDensity(wear);
        }

        @Override
        public double logCumulative(double wear, double mean, double variance) {
            return Math.log(law(mean, variance).cumulativeProbability(wear));
        }

        @Override
        public double logSurvival(double wear, double mean, double variance) {
            return Math.log(law(mean, variance).survivalProbability(wear));
        }

        @Override
        public double draw(UniformRandomProvider random, double mean, double variance) {
            return law(mean, variance).createSampler(random).sample();
        }
    }

    /** Wear that runs in, and then is steady: two parameters, both times. */
    record RunningIn() implements TimeFunction {
        @Override
        public String key() {
            return "running-in";
        }

        @Override
        public List<ParameterSpec> parameters() {
            return Stream.of("extra", "settling")
                    .map(name -> ParameterSpec.of(name, Domain.POSITIVE, name).withTimePower(1))
                    .toList();
        }

        @Override
        public double at(double time, double[] parameters) {
            return time - parameters[0] * Math.expm1(-time / parameters[1]);
        }
    }

    /** Two coefficients. */
    record Quadratic() implements AccelerationLaw {
        @Override
        public String key() {
            return "quadratic";
        }

        @Override
        public List<ParameterSpec> parameters() {
            return List.of(
                    ParameterSpec.of("", Domain.REAL, "Slope"), ParameterSpec.of("_squared", Domain.REAL, "Curvature"));
        }

        @Override
        public double covariate(int coefficient, double level, double use) {
            return Math.pow(level / use - 1, coefficient + 1);
        }
    }

    record BoxCox(double power) implements ResponseTransform {
        @Override
        public String key() {
            return "box-cox";
        }

        @Override
        public List<ParameterSpec> parameters() {
            return List.of(ParameterSpec.of("power", Domain.EXPONENT, "Power of the readings"));
        }

        @Override
        public ResponseTransform with(double... values) {
            return new BoxCox(values[0]);
        }

        @Override
        public double apply(double reading) {
            return Math.pow(reading, power) / power;
        }

        @Override
        public double inverse(double transformed) {
            return Math.pow(power * transformed, 1 / power);
        }
    }

    @Override
    protected List<ModelKind> kinds() {
        return Stream.of(
                        ModelKind.ofProcess(new LibraryGamma()),
                        ModelKind.ofTimeScale(new RunningIn(), 4, 1.5),
                        ModelKind.ofStressLaw(new Quadratic()),
                        ModelKind.ofTransform(new BoxCox(1), 0.8))
                .flatMap(List::stream)
                .toList();
    }

    static List<Function<IncrementLaw, DegradationModel.Builder>> surroundings() {
        return List.of(
                law -> ModelKind.heated()
                        .indicator(ModelKind.rising().process(law))
                        .unitEffect(UnitEffect.SHARED),
                law -> ModelKind.heated()
                        .indicator(ModelKind.rising().process(law).resolution(1)),
                law -> ModelKind.heated()
                        .indicator(ModelKind.rising().process(law))
                        .indicator(ModelKind.falling())
                        .dependence(Dependence.FRANK));
    }

    @ParameterizedTest
    @MethodSource("surroundings")
    void aCopyOfABuiltInProcessGivesItsAnswers(Function<IncrementLaw, DegradationModel.Builder> around) {
        ModelKind builtIn = ModelKind.of("", around.apply(WearProcess.GAMMA));
        Schedule times = Schedule.every(1, 6);
        DegradationData data = Simulation.of(
                        builtIn.truth(),
                        TestPlan.of(
                                TestGroup.of(6, StressLevels.of("stress", 50), times),
                                TestGroup.of(6, StressLevels.of("stress", 80), times)))
                .data(1);
        Fit expected = MaximumLikelihood.fit(builtIn.model(), data);
        Fit found = MaximumLikelihood.fit(around.apply(new LibraryGamma()).build(), data);
        List<Target> b10 = List.of(Target.quantile(0.1));

        assertThat(found.logLikelihood().orElseThrow())
                .isCloseTo(expected.logLikelihood().orElseThrow(), within(1e-6));
        assertThat(found.wald(b10, 0.95).get("B10").interval().lower())
                .isCloseTo(expected.wald(b10, 0.95).get("B10").interval().lower(), withinPercentage(1e-2));
    }

    @Test
    void aLawsLevelsFollowFromItsCovariate() {
        Stress stress = Stress.of("load", new Quadratic(), 40);

        assertThat(stress.level(stress.covariate(73))).isCloseTo(73, within(1e-9));
        assertThatThrownBy(stress::law).hasMessageContaining("accelerationLaw");
    }
}
