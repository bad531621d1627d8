package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.life.Life;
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
import dev.wearpath.planning.internal.steps.StepFailing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepSearchTest {
    private static final Schedule TEN = Schedule.every(3, 30);
    private static final List<StressLevels> LOADS = grid("load", 0, 0.125, 9);
    private static final Planner LOADED =
            Planner.minimizing(B10).stepLoading().range("load", 0, 1, 0.125).inspections(TEN);

    private static List<StressLevels> grid(String stress, double min, double step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> StressLevels.of(stress, min + i * step))
                .toList();
    }

    /** Every staircase of at most so many steps, on levels in rising order. */
    private static List<Loading> all(List<StressLevels> levels, Schedule times, int steps) {
        List<Loading> all = new ArrayList<>();
        extend(List.of(), 0, levels, times, steps, all);
        return all;
    }

    private static void extend(
            List<Loading.Step> so, int from, List<StressLevels> levels, Schedule times, int left, List<Loading> all) {
        if (from == times.size() - 1) {
            all.add(new Loading(so));
            return;
        }
        for (int i = 0; i < levels.size() && left > 0; i++) {
            StressLevels level = levels.get(i);
            List<StressLevels> above = levels.subList(i + 1, levels.size()).stream()
                    .filter(next ->
                            level.asMap().keySet().stream().allMatch(name -> next.level(name) >= level.level(name)))
                    .toList();
            for (int to = from + 1; to < times.size(); to++) {
                List<Loading.Step> longer = new ArrayList<>(so);
                longer.add(new Loading.Step(times.time(to), level));
                extend(longer, to, above, times, left - 1, all);
            }
        }
    }

    private static double least(Plan plan, List<Loading> all, Schedule times, int units) {
        return all.stream()
                .mapToDouble(loading ->
                        plan.solution().problem().criterionOf(TestPlan.of(new TestGroup(units, loading, times))))
                .min()
                .orElseThrow();
    }

    private static void findsOptimum(
            Planner planner,
            Parameters parameters,
            List<StressLevels> levels,
            Schedule times,
            int steps,
            Predicate<Loading> allowed) {
        Planner whole = planner.stepLoading().units(5).levels(steps).inspections(times);
        double least = least(
                whole.search(parameters, 0),
                all(levels, times, steps).stream().filter(allowed).toList(),
                times,
                5);
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(whole.search(parameters, seed).criterion())
                    .as("seed %d", seed)
                    .isCloseTo(least, withinPercentage(1e-4));
        }
    }

    private static Parameters gamma() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("load", StressLaw.EXPONENTIAL, 0))
                .indicator(Indicator.gamma("wear").threshold(10))
                .build();
        return Parameters.of(model, Map.of("wear.rate", 0.05, "wear.load", 3.0, "wear.sigma", 0.2));
    }

    @Test
    void findsTheEnumeratedOptimumOnEverySeed() {
        findsOptimum(
                Planner.minimizing(B10).range("temperature", 80, 140, 5),
                Studies.brake(),
                grid("temperature", 80, 5, 13),
                TEN,
                3,
                any -> true);
        for (Criterion criterion : List.of(Criterion.of(B10), Criterion.A, Criterion.D)) {
            findsOptimum(
                    Planner.minimizing(criterion).range("volts", 6, 12, 1),
                    Studies.powerTime(),
                    grid("volts", 6, 1, 7),
                    TEN,
                    3,
                    any -> true);
        }
        findsOptimum(LOADED, gamma(), LOADS, TEN, 2, any -> true);
        findsOptimum(
                LOADED.scenarios(List.of(Studies.load(2), Studies.load(5)), Over.MEAN),
                Studies.load(4),
                LOADS,
                TEN,
                3,
                any -> true);
    }

    @Test
    void findsItWithTwoStresses() {
        List<StressLevels> levels = grid("temperature", 55, 20, 3).stream()
                .flatMap(level -> IntStream.range(0, 4).mapToObj(i -> level.with("humidity", 45 + 15 * i)))
                .toList();
        for (Criterion criterion : List.of(Criterion.of(B10), Criterion.D)) {
            findsOptimum(
                    Planner.minimizing(criterion)
                            .range("temperature", 55, 95, 20)
                            .range("humidity", 45, 90, 15),
                    Studies.twoStresses(),
                    levels,
                    Schedule.every(10, 60),
                    3,
                    any -> true);
        }
    }

    @Test
    void findsItUnderConstraints() {
        findsOptimum(LOADED.extending(CertificateTest.pilot(1)), Studies.load(4), LOADS, TEN, 2, any -> true);
        StressLevels half = StressLevels.of("load", 0.5);
        findsOptimum(
                LOADED.fixed(half),
                Studies.load(4),
                LOADS,
                TEN,
                3,
                loading ->
                        loading.steps().stream().anyMatch(step -> step.levels().equals(half)));
        findsOptimum(
                LOADED.maxFailing(0.01),
                Studies.load(5),
                LOADS,
                TEN,
                3,
                loading -> StepFailing.share(Studies.load(5), loading, 30) <= 0.01);
    }

    @Test
    void theShareFailingIsExactWhereStressSpeedsTheClock() {
        Loading loading = new Loading(List.of(
                new Loading.Step(24, StressLevels.of("load", 0.5)), new Loading.Step(30, StressLevels.of("load", 1))));
        double atUse = 24 * Math.exp(1.5) + 6 * Math.exp(3);
        assertThat(StepFailing.share(gamma(), loading, 30))
                .isCloseTo(Life.atUse(gamma()).unreliability(atUse), withinPercentage(1e-7));
    }

    @Test
    void spendsABudgetBest() {
        List<Schedule> choices = List.of(TEN, Schedule.every(10, 60), Schedule.every(5, 20));
        Plan plan = LOADED.levels(3)
                .inspections(choices)
                .budget(Budget.of(9000).perUnit(400).perReading(20).perTime(60).perLevel(500))
                .search(Studies.load(4), 1);
        double least = Double.POSITIVE_INFINITY;
        for (Schedule times : choices) {
            for (int steps = 2; steps <= 3; steps++) {
                int units = (int) ((9000 - 60 * times.end() - 500 * steps) / (400 + 20 * (times.size() - 1)));
                least = Math.min(least, least(plan, all(LOADS, times, steps), times, units));
            }
        }
        assertThat(plan.criterion()).isCloseTo(least, withinPercentage(1e-4));
        assertThat(plan.cost().orElseThrow()).isLessThanOrEqualTo(9000);
    }

    @Test
    void takesTheFewestUnitsForAPrecision() {
        Plan plan = LOADED.levels(2).precision(1.1).search(Studies.load(4), 1);
        assertThat(plan.intervalFactor().orElseThrow()).isLessThanOrEqualTo(1.1);
        assertThat(Math.exp(1.959964 * Math.sqrt(least(plan, all(LOADS, TEN, 2), TEN, plan.units() - 1))))
                .isGreaterThan(1.1);
        assertThat(plan.efficiencyBound()).isEmpty();
    }

    @Test
    void nearsTheClosedFormOnAContinuousRange() {
        Plan plan = LOADED.units(5)
                .range("load", 0, 1)
                .inspections(Schedule.every(1, 100))
                .search(Studies.load(4), 1);
        List<Loading.Step> steps = plan.test().groups().get(0).loading().steps();
        assertThat(steps).hasSize(2);
        assertThat(steps.get(0).levels().level("load")).isCloseTo(1 - 1.27846 / 4, withinPercentage(0.2));
        assertThat(steps.get(0).until()).isEqualTo(84);
    }

    @Test
    void balancesTheWorstScenario() {
        List<Parameters> scenarios = List.of(Studies.load(2), Studies.load(5));
        Planner planner = LOADED.units(5).levels(2);
        List<Plan> own =
                scenarios.stream().map(scenario -> planner.search(scenario, 1)).toList();
        double least = all(LOADS, TEN, 2).stream()
                .mapToDouble(loading -> regret(own, TestPlan.of(new TestGroup(5, loading, TEN))))
                .min()
                .orElseThrow();
        TestPlan found = planner.scenarios(scenarios, Over.WORST)
                .search(Studies.load(4), 1)
                .test();
        assertThat(regret(own, found)).isCloseTo(least, withinPercentage(1e-4));
    }

    private static double regret(List<Plan> own, TestPlan test) {
        return own.stream()
                .mapToDouble(plan -> plan.solution().problem().criterionOf(test) / plan.criterion())
                .max()
                .orElseThrow();
    }

    @Test
    void refusesByName() {
        Planner five = LOADED.units(5);
        Map.of(
                        "plan.compromise", five.compromise(0.2),
                        "plan.fixed", five.fixed(StressLevels.of("load", 1), 2),
                        "plan.levels", five.levels(1),
                        "plan.inspections", five.inspections(Schedule.at(30)),
                        "plan.budget", LOADED.budget(Budget.of(100).perUnit(400)),
                        "plan.max_failing", five.range("load", 0.9, 1).maxFailing(1e-6))
                .forEach((key, planner) -> assertThatThrownBy(() -> planner.search(Studies.load(4), 1))
                        .hasMessageContaining(key));
    }
}
