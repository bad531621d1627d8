package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.planning.Enumeration.Grid;
import dev.wearpath.planning.internal.problem.AllocationLimits;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptimumTest {
    /** The root of (x − 1) exp(x) = 1. */
    private static final double ROOT = 1.278464542761074;

    static Stream<Enumeration> problems() {
        Criterion b10 = Criterion.of(B10);
        Grid byFive = new Grid("temperature", 80, 140, 5);
        Grid heat = new Grid("temperature", 45, 95, 10);
        Grid damp = new Grid("humidity", 45, 90, 15);
        return Stream.of(
                new Enumeration(
                        Studies.brake(), b10, new AllocationLimits(9, 3, 1), new Grid("temperature", 80, 140, 1)),
                new Enumeration(Studies.brake(), b10, new AllocationLimits(9, 2, 2), byFive),
                new Enumeration(Studies.brake(), Criterion.parse("R(365)"), new AllocationLimits(12, 4, 2), byFive),
                new Enumeration(Studies.brake(), Criterion.A, new AllocationLimits(20, 3, 1), byFive),
                // An odd number of units ties two plans under D.
                new Enumeration(
                        Studies.load(4), Criterion.D, new AllocationLimits(9, 3, 1), new Grid("load", 0, 1, 0.05)),
                new Enumeration(
                        Studies.powerTime(),
                        Criterion.parse("MTTF"),
                        new AllocationLimits(40, 2, 3),
                        new Grid("volts", 6, 20, 1)),
                new Enumeration(Studies.twoStresses(), b10, new AllocationLimits(8, 4, 1), heat, damp),
                new Enumeration(Studies.twoStresses(), Criterion.D, new AllocationLimits(10, 4, 2), heat, damp),
                // In these three, the optimum is no local move from the next best plan.
                randomProblem(487),
                randomProblem(610),
                randomProblem(1314));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everySeedFindsTheSameExhaustiveOptimum(Enumeration problem) {
        List<Plan> plans =
                LongStream.rangeClosed(1, 20).mapToObj(problem::search).toList();
        assertOptimal(plans.get(0), problem);
        assertThat(plans).extracting(Plan::test).containsOnly(plans.get(0).test());
    }

    @Property(seed = "20230517", tries = 40, shrinking = ShrinkingMode.OFF)
    void randomProblemsAreSolvedExactly(@ForAll long seed) {
        Enumeration problem = randomProblem(seed);
        assertOptimal(problem.search(seed), problem);
    }

    static Enumeration randomProblem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Criterion criterion =
                Criterion.parse(List.of("B10", "B1", "B50", "D", "A").get(random.nextInt(5)));
        int minUnits = random.nextInt(1, 4);
        AllocationLimits limits =
                new AllocationLimits(3 * minUnits + random.nextInt(7), random.nextInt(3, 5), minUnits);
        if (random.nextBoolean()) {
            return new Enumeration(
                    Studies.brake()
                            .with("torque.temperature", random.nextDouble(0.1, 0.9))
                            .with("release.temperature", random.nextDouble(0.1, 0.9))
                            .with("unit_sd", random.nextDouble(0.01, 0.2)),
                    criterion,
                    limits,
                    new Grid("temperature", random.nextInt(80, 100), 160, 4));
        }
        return new Enumeration(
                Studies.twoStresses()
                        .with("wear.rate", random.nextDouble(0.002, 0.05))
                        .with("wear.temperature", random.nextDouble(0.2, 0.9))
                        .with("wear.humidity", random.nextDouble(0.5, 3))
                        .with("wear.unit_sd", random.nextDouble(0.01, 0.2)),
                criterion,
                limits,
                new Grid("temperature", random.nextInt(35, 45), 95, 11),
                new Grid("humidity", random.nextInt(42, 50), 90, 10));
    }

    private static void assertOptimal(Plan plan, Enumeration problem) {
        double optimum = problem.optimum();
        assertThat(plan.notes()).noneMatch(note -> note.contains("too many plans"));
        assertThat(plan.criterion()).as("%s", problem).isCloseTo(optimum, within(1e-8 * Math.abs(optimum)));
    }

    /** By Elfving's theorem, each level's share is the other's distance from use times the other's drift. */
    @ParameterizedTest
    @CsvSource({"2, 1000", "4, 1000", "9, 100000", "4, 1000000000"})
    void continuousOptimumMatchesTheClosedForm(double slope, int units) {
        double low = 1 - ROOT / slope;
        double share = 1 / (1 + low * Math.exp(-ROOT));
        for (long seed = 1; seed <= 5; seed++) {
            List<TestGroup> groups = onLoad(Criterion.of(B10), units, slope, seed);
            assertThat(groups).hasSize(2);
            // Whole units miss the best share by up to 1/units, and the best level moves with it.
            assertThat(load(groups.get(0))).isCloseTo(low, within(1e-4 + 1.0 / units));
            assertThat(load(groups.get(1))).isEqualTo(1);
            assertThat((double) groups.get(0).units()).isCloseTo(share * units, within(1 + 1e-4 * units));
        }
    }

    @Test
    void dOptimumHalvesTheUnitsOneDriftFoldApart() {
        List<TestGroup> groups = onLoad(Criterion.D, 1000, 4, 1);
        assertThat(groups).extracting(TestGroup::units).containsExactly(500, 500);
        assertThat(load(groups.get(0))).isCloseTo(1 - 1 / 4.0, within(1e-4));
    }

    /** With all other units at use, the last one's level leaves B10 as it is. */
    @Test
    void aLevelThatTheTargetIgnoresGoesWhereItTellsMost() {
        for (long seed = 1; seed <= 5; seed++) {
            List<TestGroup> groups = onLoad(Criterion.of(B10), 10, 0.8, seed);
            assertThat(groups).extracting(TestGroup::units).containsExactly(9, 1);
            assertThat(groups).extracting(OptimumTest::load).containsExactly(0.0, 1.0);
        }
    }

    @Test
    void continuousLevelsOfTwoStressesBeatTheGrid() {
        Planner planner = Planner.minimizing(B10).units(200).levels(5).inspections(Schedule.every(10, 100));
        Plan grid = planner.range("temperature", 40, 95, 5)
                .range("humidity", 45, 90, 5)
                .search(Studies.twoStresses(), 1);
        Plan free =
                planner.range("temperature", 40, 95).range("humidity", 45, 90).search(Studies.twoStresses(), 1);
        assertThat(free.criterion()).isLessThan(grid.criterion());
        assertThat(free.units()).isEqualTo(200);
        assertThat(free.test().groups()).hasSize(3);
    }

    @Test
    void seedsAgreeWhereThePlansAreTooManyToRuleOut() {
        Planner planner = Planner.minimizing(B10)
                .units(200)
                .levels(5)
                .range("temperature", 40, 95, 5)
                .range("humidity", 45, 90, 5)
                .inspections(Schedule.every(10, 100));
        List<Plan> plans = LongStream.rangeClosed(1, 5)
                .mapToObj(seed -> planner.search(Studies.twoStresses(), seed))
                .toList();

        assertThat(plans).extracting(Plan::test).containsOnly(plans.get(0).test());
        assertThat(plans.get(0).notes()).singleElement().asString().contains("too many plans");
    }

    private static List<TestGroup> onLoad(Criterion criterion, int units, double slope, long seed) {
        return Planner.minimizing(criterion)
                .units(units)
                .levels(3)
                .range("load", 0, 1)
                .inspections(Schedule.every(1, 10))
                .search(Studies.load(slope), seed)
                .test()
                .groups();
    }

    private static double load(TestGroup group) {
        return group.loading().levelsAt(0).level("load");
    }
}
