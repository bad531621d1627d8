package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Random comparisons allow 4.5 standard errors: a false alarm once in 150,000. */
class MonteCarloStudyTest {
    private static final double Z = 4.5;

    private static MonteCarloStudy eightUnits(double unitSd) {
        return MonteCarloStudy.of(parameters(unitSd), test(8, StressLevels.none()));
    }

    private static Parameters parameters(double unitSd) {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(20))
                .unitEffect(UnitEffect.SHARED)
                .build();
        return Parameters.of(model, Map.of("wear.rate", 1.0, "wear.sigma", 0.1, "unit_sd", unitSd));
    }

    private static TestPlan test(int units, StressLevels levels) {
        return TestPlan.of(TestGroup.of(units, levels, Schedule.every(1, 10)));
    }

    /** The estimates of a balanced one-way layout with random effects. */
    private record ClosedForm(double rate, double rateSe, double sigma, double unitSd) {
        static ClosedForm of(DegradationData data) {
            double[] slopes = data.units().stream()
                    .mapToDouble(unit -> unit.reading(0, 10) / 10)
                    .toArray();
            double within = 0;
            for (int i = 0; i < 8; i++) {
                UnitPath unit = data.units().get(i);
                for (int k = 0; k < 10; k++) {
                    within += Math.pow(unit.reading(0, k + 1) - unit.reading(0, k) - slopes[i], 2) / (8 * 9);
                }
            }
            double rate = StatUtils.mean(slopes);
            double between = StatUtils.populationVariance(slopes);
            return new ClosedForm(
                    rate, Math.sqrt(between / 8), Math.sqrt(within), Math.sqrt(between - within / 10) / rate);
        }
    }

    /** Maximum likelihood, after a check that may throw. */
    private record Checked(String name, Consumer<DegradationData> check) implements Estimator {
        @Override
        public Fit fit(DegradationModel model, DegradationData data, long seed) {
            check.accept(data);
            return Estimator.maximumLikelihood().fit(model, data, seed);
        }
    }

    private record Broken(String name) implements IntervalMethod {
        @Override
        public Estimates estimates(Fit fit, List<? extends Quantity> quantities, double level, long seed) {
            throw new ComputationException("no limit", "The limit was not found.");
        }
    }

    private static double firstSlope(DegradationData data) {
        return data.units().get(0).reading(0, 10) / 10;
    }

    @Test
    void measuresEqualThoseOfTheClosedFormOnTheSameData() {
        MonteCarloStudy study = eightUnits(0.2).replicates(200).level(0.9);
        List<ClosedForm> fits = LongStream.range(0, 200)
                .mapToObj(replicate -> ClosedForm.of(study.data(1, replicate)))
                .toList();

        Performance result = study.run(1);

        double[] rates = fits.stream().mapToDouble(ClosedForm::rate).toArray();
        double[] ses = fits.stream().mapToDouble(ClosedForm::rateSe).toArray();
        double[] sigmas = fits.stream().mapToDouble(ClosedForm::sigma).toArray();
        double[] unitSds = fits.stream().mapToDouble(ClosedForm::unitSd).toArray();
        long covered = fits.stream()
                .filter(fit -> Math.abs(Math.log(fit.rate())) <= 1.6448536269514722 * fit.rateSe() / fit.rate())
                .count();
        Performance.Row rate = result.row("wear.rate");
        assertThat(rate.bias().value()).isCloseTo(StatUtils.mean(rates) - 1, within(1e-6));
        assertThat(rate.empiricalSe().value()).isCloseTo(Math.sqrt(StatUtils.variance(rates)), within(1e-6));
        assertThat(rate.modelSe().value()).isCloseTo(Math.sqrt(StatUtils.sumSq(ses) / 200), within(1e-6));
        assertThat(rate.coverage().value()).isEqualTo(covered / 200.0);
        assertThat(result.row("wear.sigma").bias().value()).isCloseTo(StatUtils.mean(sigmas) - 0.1, within(1e-6));
        assertThat(result.row("unit_sd").bias().value()).isCloseTo(StatUtils.mean(unitSds) - 0.2, within(1e-6));
    }

    @Test
    void theRateHasItsExactSamplingLaw() {
        Performance result = eightUnits(0.2).replicates(4000).run(2);

        Performance.Row rate = result.row("wear.rate");
        double se = Math.sqrt((0.04 + 0.01 / 10) / 8);
        assertThat(rate.failed()).isZero();
        assertThat(rate.bias().value()).isCloseTo(0, within(Z * se / Math.sqrt(4000)));
        assertThat(rate.empiricalSe().value())
                .isCloseTo(se, within(Z * rate.empiricalSe().mcse()));
        assertThat(rate.rmse().value()).isCloseTo(se, within(Z * rate.rmse().mcse()));
        assertThat(rate.modelSe().value())
                .isCloseTo(se * Math.sqrt(7.0 / 8), within(Z * rate.modelSe().mcse()));
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        MonteCarloStudy study = eightUnits(0.03).targets(Target.quantile(0.1)).replicates(333);
        List<Long> done = new ArrayList<>();

        Performance result =
                study.threads(5).progress((n, total) -> done.add(n)).run(3);

        assertThat(result).isEqualTo(study.threads(1).run(3)).isNotEqualTo(study.run(4));
        assertThat(result.rows())
                .extracting(Performance.Row::name)
                .containsExactly("wear.rate", "wear.sigma", "unit_sd", "B10");
        assertThat(done).isSorted().endsWith(333L);
    }

    @Test
    void failuresAreCountedByReasonAndNeverRedrawn() {
        Estimator fussy = new Checked("fussy", data -> {
            if (firstSlope(data) > 1.2) {
                throw new ComputationException("too fast", "The first unit is fast.");
            } else if (firstSlope(data) < 0.9) {
                throw new InvalidInputException("data", "The first unit is slow.", "Hurry it.");
            }
        });
        MonteCarloStudy plain = eightUnits(0.2).replicates(150);
        long[] fast = LongStream.range(0, 150)
                .filter(r -> firstSlope(plain.data(5, r)) > 1.2)
                .toArray();
        long slow = LongStream.range(0, 150)
                .filter(r -> firstSlope(plain.data(5, r)) < 0.9)
                .count();

        Performance result = plain.estimators(fussy, Estimator.maximumLikelihood())
                .intervals(IntervalMethod.wald(), new Broken("broken"))
                .run(5);

        Performance.Row row = result.row("fussy", "wald", "wear.rate");
        assertThat(row.replicates()).isEqualTo(150);
        assertThat(row.failed()).isEqualTo(fast.length + slow);
        assertThat(row.bias().count()).isEqualTo(150 - row.failed());
        assertThat(result.failures())
                .contains(new Performance.Failure(
                        "fussy", "wald", "too fast", fast.length, fast[0], "The first unit is fast."));
        assertThat(result.notes()).anyMatch(note -> note.startsWith("fussy, wald: " + slow + " of 150 replicates"));
        assertThat(result.row("mle", "broken", "wear.rate").failed()).isEqualTo(150);
        assertThat(result.row("mle", "broken", "wear.rate").coverage()).isNull();
        assertThat(result.row("mle", "wald", "wear.rate"))
                .usingRecursiveComparison()
                .ignoringFields("relativePrecision")
                .isEqualTo(plain.run(5).row("wear.rate"));
    }

    @Test
    void aBugInAnEstimatorIsNotCountedAsAFailedFit() {
        Estimator buggy = new Checked("buggy", data -> {
            throw new IndexOutOfBoundsException();
        });

        assertThatThrownBy(() -> eightUnits(0.2).estimators(buggy).run(6))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void boundaryEstimatesAreCountedApart() {
        Performance result = eightUnits(0).replicates(300).run(7);

        Performance.Row row = result.row("unit_sd");
        assertThat(row.failed()).isZero();
        assertThat(row.bias().count()).isEqualTo(300);
        // The estimate is 0 when F(7, 72) < 8/7, which has the chance 0.653.
        long onBoundary = 300 - row.coverage().count();
        assertThat(onBoundary / 300.0).isCloseTo(0.653, within(Z * Math.sqrt(0.653 * 0.347 / 300)));
        assertThat(result.notes())
                .anyMatch(note -> note.startsWith("The true unit_sd is 0") && note.contains(onBoundary + " of 300"));
    }

    @Test
    void refusesATestThatCannotEstimateTheModel() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 80))
                .indicator(Indicator.wiener("wear").threshold(20))
                .build();
        Parameters truth = Parameters.of(model, Map.of("wear.rate", 1.0, "wear.temperature", 0.4, "wear.sigma", 0.1));

        assertThatThrownBy(() -> MonteCarloStudy.of(truth, test(9, StressLevels.of("temperature", 120))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("wear.temperature");
    }

    @Test
    void refusesBadSettingsAndWorkPastTheLimit() {
        MonteCarloStudy study = eightUnits(0.2);
        MonteCarloStudy large = MonteCarloStudy.of(parameters(0.2), test(10_000, StressLevels.none()));
        List<Runnable> refused = List.of(
                () -> study.replicates(0),
                () -> study.replicates(100_000_001),
                () -> study.level(Double.NaN),
                () -> study.level(95),
                () -> study.threads(0),
                () -> study.estimators(List.of()),
                () -> study.intervals(IntervalMethod.wald(), IntervalMethod.wald()),
                () -> study.targets(Target.mean().of("absent")).run(8),
                () -> large.replicates(100_000_000).run(8));

        assertThat(refused).allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class));
    }
}
