package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class LaboratoryTest {
    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.wiener("wear").threshold(20))
            .build();
    private static final MonteCarloStudy STUDY =
            MonteCarloStudy.of(Parameters.of(MODEL, 1.0, 0.3), TestPlan.of(group(4)));

    private static TestGroup group(int units) {
        return TestGroup.of(units, StressLevels.none(), Schedule.every(1, 4));
    }

    private static List<Estimate> column(List<Replicate> replicates, int row) {
        return replicates.stream().map(r -> r.rows().get(row).estimate()).toList();
    }

    private static double[] values(List<Estimate> estimates) {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    private static void assertMean(Measure measure, DoubleStream terms) {
        double[] all = terms.toArray();
        assertThat(measure.value()).isCloseTo(StatUtils.mean(all), within(1e-12));
        assertThat(measure.mcse()).isCloseTo(Math.sqrt(StatUtils.variance(all) / all.length), within(1e-12));
    }

    private static void assertShare(Measure measure, List<Estimate> estimates, Predicate<Interval> hit, double slack) {
        int n = estimates.size();
        double share =
                (double) estimates.stream().map(Estimate::interval).filter(hit).count() / n;
        assertThat(measure.value()).isCloseTo(share, within(slack));
        assertThat(measure.mcse()).isCloseTo(Math.sqrt(share * (1 - share) / n), within(slack + 1e-15));
    }

    @Test
    void measuresEqualTheFormulasInTwoPasses() {
        for (int n : new int[] {300, 6000}) {
            List<Replicate> all = new ArrayList<>();
            Performance result = STUDY.replicates(n).runAll(1, all::add).get(0);
            List<Estimate> sigmas = column(all, 1);
            Performance.Row row = result.row("wear.sigma");
            double mean = StatUtils.mean(values(sigmas));
            assertMean(row.relativeBias(), sigmas.stream().mapToDouble(e -> e.value() / 0.3 - 1));
            assertMean(row.mse(), sigmas.stream().mapToDouble(e -> Math.pow(e.value() - 0.3, 2)));
            assertMean(
                    row.width(),
                    sigmas.stream()
                            .mapToDouble(
                                    e -> e.interval().upper() - e.interval().lower()));
            assertShare(row.missBelow(), sigmas, i -> 0.3 < i.lower(), 0);
            assertShare(row.missAbove(), sigmas, i -> 0.3 > i.upper(), 0);
            assertShare(row.biasEliminatedCoverage(), sigmas, i -> i.contains(mean), n == 300 ? 0 : 1.0 / n);
            assertThat(result.sample()).isEqualTo(all.subList(0, Math.min(n, 2000)));
        }
    }

    private record FirstUnits(String name) implements Estimator {
        @Override
        public Fit fit(DegradationModel model, DegradationData data, long seed) {
            return Estimator.maximumLikelihood()
                    .fit(
                            model,
                            new DegradationData(List.of("wear"), data.units().subList(0, 2)),
                            seed);
        }
    }

    @Test
    void halfTheUnitsGiveHalfThePrecision() {
        Performance result = STUDY.estimators(Estimator.maximumLikelihood(), new FirstUnits("half"))
                .replicates(1000)
                .run(2);
        double[] a = values(column(result.sample(), 0));
        double[] b = values(column(result.sample(), 2));
        double[] sums = IntStream.range(0, 1000).mapToDouble(i -> a[i] + b[i]).toArray();
        double va = StatUtils.variance(a);
        double vb = StatUtils.variance(b);
        double rho = (StatUtils.variance(sums) - va - vb) / (2 * Math.sqrt(va * vb));
        Measure gain = result.row("half", "wald", "wear.rate").relativePrecision();
        assertThat(gain.value()).isCloseTo(100 * (va / vb - 1), within(1e-9)).isCloseTo(-50, within(4.5 * gain.mcse()));
        assertThat(gain.mcse()).isCloseTo(200 * va / vb * Math.sqrt((1 - rho * rho) / 999), within(1e-9));
        assertThat(result.row("wear.rate").relativePrecision()).isNull();
    }

    @Test
    void eachScenarioEqualsItsOwnStudyAndReplays() {
        MonteCarloStudy study = STUDY.replicates(40)
                .varyUnits(3, 7)
                .vary("wear.sigma", 0.1, 0.2)
                .varyInspections(2)
                .varyTests(Map.of("two", TestPlan.of(group(1), group(2))));
        Performance last = study.runAll(3).get(3);
        Schedule twice = Schedule.at(2, 4);
        TestPlan test =
                TestPlan.of(TestGroup.of(2, StressLevels.none(), twice), TestGroup.of(5, StressLevels.none(), twice));
        assertThat(last.scenario().label()).isEqualTo("units 7, wear.sigma 0.2, inspections 2, test two");
        assertThat(last.rows())
                .isEqualTo(MonteCarloStudy.of(Parameters.of(MODEL, 1.0, 0.2), test)
                        .replicates(40)
                        .run(3)
                        .rows());
        assertThat(study.replay(3, 3, 17)).isEqualTo(last.sample().get(17));
        assertThat(Estimator.maximumLikelihood()
                        .fit(MODEL, study.data(3, 3, 17), 0)
                        .parameters()
                        .get("wear.rate"))
                .isCloseTo(column(last.sample(), 0).get(17).value(), within(1e-12));
    }

    @Test
    void levelsAndAllocationsMakeTheTestThatTheyName() {
        DegradationModel model = MODEL.toBuilder()
                .stress(Stress.of("load", StressLaw.EXPONENTIAL, 0))
                .build();
        Parameters truth = Parameters.of(model, Map.of("wear.rate", 1.0, "wear.load", 1.0, "wear.sigma", 0.3));
        MonteCarloStudy study =
                MonteCarloStudy.of(truth, loaded(2, 2, 0, 0.5, 1)).replicates(20);
        Performance last = study.varyUnits(8)
                .varyLevels("load", List.of(List.of(0.0, 1.0, 2.0), List.of(0.25, 0.75, 3.0)))
                .varyAllocations(List.of(List.of(3, 1)))
                .runAll(1)
                .get(1);
        assertThat(last.scenario().label()).isEqualTo("units 8, load 0.25/0.75/3, allocation 3:1");
        assertThat(last.rows())
                .isEqualTo(MonteCarloStudy.of(truth, loaded(6, 2, 0.25, 0.75, 3))
                        .replicates(20)
                        .run(1)
                        .rows());
        Map<String, Runnable> refused = Map.of(
                "needs 3 values",
                        () -> study.varyLevels("load", List.of(List.of(1.0, 2.0)))
                                .run(1),
                "no stress heat", () -> study.varyLevels("heat", List.of(List.of(1.0))),
                "With load 1/1/1",
                        () -> study.varyLevels("load", List.of(List.of(1.0, 1.0, 1.0)))
                                .run(1),
                "needs 2 values",
                        () -> study.varyAllocations(List.of(List.of(4))).run(1),
                "0 units", () -> study.varyAllocations(List.of(List.of(4, 0))).run(1));
        refused.forEach((words, call) -> assertThatThrownBy(call::run).hasMessageContaining(words));
    }

    /** A constant group and one with two steps. */
    private static TestPlan loaded(int constant, int stepped, double... loads) {
        Loading steps = new Loading(List.of(
                new Loading.Step(2, StressLevels.of("load", loads[1])),
                new Loading.Step(4, StressLevels.of("load", loads[2]))));
        return TestPlan.of(
                TestGroup.of(constant, StressLevels.of("load", loads[0]), Schedule.every(1, 4)),
                new TestGroup(stepped, steps, Schedule.every(1, 4)));
    }

    @Test
    void aParameterThatTheTrueModelLacksHasNoTruth() {
        Performance.Row row = STUDY.fitAs(
                        MODEL.toBuilder().unitEffect(UnitEffect.SHARED).build())
                .replicates(50)
                .run(4)
                .row("unit_sd");
        assertThat(Arrays.<Object>asList(row.truth(), row.bias(), row.mse(), row.coverage()))
                .containsOnlyNulls();
        assertThat(row.empiricalSe().count()).isEqualTo(50);
    }

    @Test
    void profileIntervalsHaveWidthsOnlyWhenAsked() {
        MonteCarloStudy study = STUDY.intervals(IntervalMethod.profile()).replicates(30);
        Performance.Row tested = study.run(5).row("wear.rate");
        Performance.Row found = study.widths(true).run(5).row("wear.rate");
        assertThat(tested.width()).isNull();
        assertThat(found.width().count()).isEqualTo(30);
        assertThat(found.coverage()).isEqualTo(tested.coverage());
    }

    @Test
    void theStudyStopsAtTheFirstCheckThatMeetsTheRule() {
        MonteCarloStudy study = STUDY.quantities("wear.rate").untilMcse("bias", 0.004);
        Performance result = study.threads(3).run(6);
        assertThat(result).isEqualTo(study.threads(1).run(6));
        assertThat(result.row("wear.rate").bias().mcse()).isLessThanOrEqualTo(0.004);
        Performance shorter = study.replicates(result.replicates() - 128).run(6);
        assertThat(shorter.row("wear.rate").bias().mcse()).isGreaterThan(0.004);
        assertThat(shorter.notes()).anyMatch(note -> note.contains("not reached"));
    }

    @Test
    void storedWorkResumesToTheSameResult() {
        MonteCarloStudy study = STUDY.replicates(2200);
        Blocks blocks = new Blocks(study, 7);
        Tally tally = blocks.newTally();
        while (!tally.isDone()) {
            tally.merge(blocks.readBlock(blocks.toBytes(blocks.compute(tally.blocks()))));
            tally = blocks.readTally(blocks.toBytes(tally));
        }
        assertThat(tally.performances()).isEqualTo(study.runAll(7));
        byte[] bytes = blocks.toBytes(tally);
        assertThatThrownBy(() -> new Blocks(study, 8).readTally(bytes)).hasMessageContaining("another study");
        bytes[200] ^= 1;
        assertThatThrownBy(() -> blocks.readTally(bytes)).hasMessageContaining("damaged");
    }

    @Test
    void aTallyOfTheFirstVersionStillOpens() throws IOException {
        MonteCarloStudy study =
                STUDY.intervals(IntervalMethod.wald(), IntervalMethod.profile()).replicates(3);
        try (InputStream in = getClass().getResourceAsStream("/tally-1.bin")) {
            Performance stored = new Blocks(study, 1)
                    .readTally(in.readAllBytes())
                    .performances()
                    .get(0);
            assertThat(stored.row("wear.rate").bias().value())
                    .isCloseTo(study.run(1).row("wear.rate").bias().value(), within(1e-6));
        }
    }

    @Test
    void refusesWhatCannotBeVaried() {
        List<Runnable> refused = List.of(
                () -> STUDY.vary("absent", 1),
                () -> STUDY.vary("wear.sigma", -1).runAll(1),
                () -> STUDY.varyUnits(2, 2),
                () -> STUDY.varyUnits(2).varyUnits(3),
                () -> STUDY.varyInspections(0),
                () -> STUDY.untilMcse("luck", 1),
                () -> STUDY.replay(1, 1, 0));
        assertThat(refused).allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class));
    }

    @Test
    void productsOfSizesAreRefusedBeforeAnyWork() {
        double[] rates = IntStream.rangeClosed(1, 1000).asDoubleStream().toArray();
        MonteCarloStudy resampled = STUDY.intervals(Bootstrap.parametric().resamples(100_000));
        for (MonteCarloStudy study : List.of(
                resampled.replicates(10_000_000),
                STUDY.vary("wear.rate", rates)
                        .intervals(IntervalMethod.wald(), IntervalMethod.profile(), IntervalMethod.calibrated()),
                STUDY.varyUnits(600_000))) {
            assertThatThrownBy(() -> new Blocks(study, 1))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit");
        }
    }
}
