package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Interval;
import dev.wearpath.life.Target;
import dev.wearpath.life.TargetEstimator;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Each statistical check allows 4.5 standard errors, so it raises a false alarm about 7 times in a million. */
class OwnDataTest {
    private static final Target MEDIAN = Target.quantile(0.5);
    private static final DegradationModel WIENER = DegradationModel.builder()
            .indicator(Indicator.wiener("wear").threshold(20))
            .build();

    /** Units that wear by N(1, sd²) in each of two steps. The "median" to estimate is that mean, 1. */
    record Normals(int units, double sd) implements DataGenerator {
        @Override
        public DegradationData data(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            List<UnitPath> paths = new ArrayList<>();
            for (int u = 0; u < units; u++) {
                double first = random.nextGaussian(1, sd);
                double[] readings = {0, first, first + random.nextGaussian(1, sd)};
                paths.add(UnitPath.of("u" + u, Loading.constant(StressLevels.none()), Schedule.at(0, 1, 2), readings));
            }
            return new DegradationData(List.of("wear"), paths);
        }

        @Override
        public Map<String, Double> truth() {
            return Map.of(MEDIAN.name(), 1.0, "wear.rate", 1.0);
        }

        @Override
        public DataGenerator with(String key, double value) {
            return key.equals("units") ? new Normals((int) value, sd) : DataGenerator.super.with(key, value);
        }
    }

    /**
     * The mean wear by an inspection, over its time, with an interval of so many standard errors if that is positive.
     */
    record Mean(String name, int inspection, double reach) implements TargetEstimator {
        @Override
        public Estimates estimates(DegradationData data, List<Target> targets, double level, long seed) {
            double[] x = data.units().stream()
                    .mapToDouble(unit -> unit.reading(0, inspection) / inspection)
                    .toArray();
            double mean = StatUtils.mean(x);
            double se = Math.sqrt(StatUtils.variance(x) / x.length);
            Estimate estimate = reach > 0
                    ? new Estimate(MEDIAN.name(), mean, se, new Interval(mean - reach * se, mean + reach * se))
                    : new Estimate(MEDIAN.name(), mean, null, null);
            return new Estimates(List.of(estimate), List.of());
        }
    }

    static MonteCarloStudy study() {
        return MonteCarloStudy.of(new Normals(4, 0.2))
                .targets(MEDIAN)
                .targetEstimators(new Mean("both", 2, 1.96), new Mean("first", 1, 0));
    }

    private static void assertNear(Measure measure, double exact) {
        assertThat(measure.value()).isCloseTo(exact, within(4.5 * measure.mcse()));
    }

    @Test
    void ownDataAndEstimatorsFollowNormalTheory() {
        for (Performance result : study().varyUnits(4, 12).replicates(20_000).runAll(1)) {
            double n = result.scenario().settings().get(0).number();
            Performance.Row both = result.row("both", "own", "B50");
            assertNear(both.bias(), 0);
            assertNear(both.empiricalSe(), 0.2 / Math.sqrt(2 * n));
            assertNear(both.modelSe(), 0.2 / Math.sqrt(2 * n));
            assertNear(both.coverage(), new TDistribution(n - 1).probability(-1.96, 1.96));
            Performance.Row first = result.row("first", "own", "B50");
            assertNear(first.rmse(), 0.2 / Math.sqrt(n));
            assertNear(first.relativePrecision(), -50);
            assertThat(Arrays.asList(first.coverage(), first.modelSe(), first.width()))
                    .containsOnlyNulls();
            assertThat(result.rows()).hasSize(2);
            assertThat(result.notes()).containsExactly("first, own: B50 has no standard error or interval in any fit.");
        }
    }

    @Test
    void aModelIsFittedToOwnDataBesideEstimatorsOfTargets() {
        MonteCarloStudy study =
                study().fitAs(WIENER).estimators(Estimator.maximumLikelihood()).replicates(2000);
        Performance result = study.run(2);
        assertThat(result.rows())
                .extracting(row -> row.estimator() + " " + row.name())
                .containsExactly("mle wear.rate", "mle wear.sigma", "mle B50", "both B50", "first B50");
        // The rate's estimate is the mean increment.
        Performance.Row mean = result.row("both", "own", "B50");
        assertThat(result.row("wear.rate").bias().value()).isCloseTo(mean.bias().value(), within(1e-7));
        assertThat(result.row("wear.sigma").truth()).isNull();
        double ratio =
                result.row("B50").empiricalSe().value() / mean.empiricalSe().value();
        assertThat(mean.relativePrecision().value()).isCloseTo(100 * (ratio * ratio - 1), within(1e-6));
        assertThat(study.replay(2, 0, 17)).isEqualTo(result.sample().get(17));
    }

    @Test
    void anEstimatorOfTargetsSeesOurDataAndItsFailuresAreCounted() {
        TestPlan test = TestPlan.of(TestGroup.of(4, StressLevels.none(), Schedule.every(1, 2)));
        Performance result = MonteCarloStudy.of(Parameters.of(WIENER, 1.0, 0.2), test)
                .targets(MEDIAN, Target.mean())
                .targetEstimators(new Mean("both", 2, 0))
                .replicates(5)
                .run(3);
        assertThat(result.row("MTTF").truth()).isCloseTo(20, within(1e-9));
        assertThat(result.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.count()).isEqualTo(5);
            assertThat(failure.message()).contains("MTTF");
        });
    }

    @Test
    void whatCannotBeMeasuredIsRefused() {
        SplittableRandom shared = new SplittableRandom(4);
        DataGenerator unseeded = new DataGenerator() {
            @Override
            public DegradationData data(long seed) {
                return new Normals(4, 1).data(shared.nextLong());
            }

            @Override
            public Map<String, Double> truth() {
                return Map.of();
            }
        };
        Map<String, Runnable> refused = Map.of(
                "from one seed", () -> MonteCarloStudy.of(unseeded),
                "no model to fit", () -> MonteCarloStudy.of(new Normals(4, 1)).run(1),
                "no true value of MTTF", () -> study().targets(Target.mean()).run(1),
                "measures none", () -> study().targets().run(1),
                "no setting skew", () -> study().vary("skew", 1).run(1),
                "no test to change",
                        () -> study().varyAllocations(List.of(List.of(1))).run(1),
                "listed twice",
                        () -> study().estimators(Estimator.archard()).targetEstimators(new Mean("archard", 1, 0)));
        refused.forEach((words, call) -> assertThatThrownBy(call::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words));
    }

    @Test
    void theExampleFindsStudentsIntervalRightAndTheWienerFitWrong() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), "../examples/java/OwnData.java")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        double error = 4.5 * Math.sqrt(0.95 * 0.05 / 1000);
        assertThat(output.lines()).hasSize(4).allSatisfy(line -> {
            double coverage = Double.parseDouble(line.substring(line.lastIndexOf(' ')));
            assertThat(Math.abs(coverage - 0.95) < error).as(line).isEqualTo(line.contains("extrapolation"));
        });
    }
}
