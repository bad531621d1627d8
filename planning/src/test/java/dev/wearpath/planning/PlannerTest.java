package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static dev.wearpath.planning.Studies.brake;
import static dev.wearpath.planning.Studies.threeUnitsAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final Planner BRAKE = Planner.minimizing(B10)
            .units(9)
            .levels(3)
            .range("temperature", 80, 140, 1)
            .inspections(DAILY);

    @Test
    void criteriaAreTheVariancesOfTheTests() {
        TestPlan given = threeUnitsAt(105, 120, 140);
        Plan plan = BRAKE.baseline(given).search(brake(), 1);
        double variance = FisherInformation.expected(brake(), plan.test()).variance(B10);
        double baseline = FisherInformation.expected(brake(), given).variance(B10);
        assertThat(plan.toString()).startsWith("8 at temperature 104; 1 at temperature 140");
        assertThat(plan.criterion()).isCloseTo(variance, withinPercentage(1e-7));
        assertThat(plan.baselineCriterion()).hasValueCloseTo(baseline, within(1e-10));
        assertThat(plan.gain()).hasValueCloseTo(baseline / variance, within(1e-8));
        assertThat(plan.intervalFactor()).hasValueCloseTo(Math.exp(1.96 * Math.sqrt(variance)), within(1e-4));
        assertThat(plan.baselineIntervalFactor()).hasValueCloseTo(Math.exp(1.96 * Math.sqrt(baseline)), within(1e-4));
        assertThat(plan.notes()).isEmpty();
    }

    @Test
    void gainIsInUnitsUnderEveryCriterion() {
        for (Criterion criterion : List.of(Criterion.of(B10), Criterion.D, Criterion.A)) {
            Planner planner = Planner.minimizing(criterion)
                    .units(9)
                    .range("temperature", 80, 140, 5)
                    .inspections(DAILY);
            TestPlan doubled = new TestPlan(planner.search(brake(), 1).test().groups().stream()
                    .map(group -> new TestGroup(2 * group.units(), group.loading(), DAILY))
                    .toList());
            Plan plan = planner.baseline(doubled).search(brake(), 1);
            assertThat(plan.gain()).hasValueCloseTo(0.5, within(1e-9));
            assertThat(plan.intervalFactor().isPresent())
                    .isEqualTo(criterion.target().isPresent());
            assertThat(String.join(" ", plan.notes())).contains("18 units", "is better than");
        }
    }

    @Test
    void unitsAndInspectionsDefaultToTheBaselines() {
        Plan plan = Planner.minimizing(B10)
                .range("temperature", 80, 140, 5)
                .baseline(threeUnitsAt(105, 140))
                .search(brake(), 1);
        assertThat(plan.units()).isEqualTo(6);
        assertThat(plan.test().groups()).extracting(TestGroup::inspections).containsOnly(DAILY);
    }

    @Test
    void aBaselineThatCannotEstimateTheModelGivesANote() {
        Plan plan = BRAKE.baseline(threeUnitsAt(120)).search(brake(), 1);
        assertThat(plan.baselineCriterion()).isEmpty();
        assertThat(plan.gain()).isEmpty();
        assertThat(plan.notes()).singleElement().asString().contains("cannot estimate", ".temperature");
    }

    @Test
    void gridLevelsAreDecimalsThatStayInTheRange() {
        Plan plan = Planner.minimizing(Criterion.D)
                .units(4)
                .range("load", 0, 0.75, 0.1)
                .inspections(DAILY)
                .search(Studies.load(2.5), 1);
        assertThat(plan.test().groups())
                .extracting(group -> group.loading().levelsAt(0).level("load"))
                .containsExactly(0.3, 0.7);
        assertThat(plan.notes()).singleElement().asString().contains("end at 0.7", "0.75");
    }

    @Test
    void aUnitEffectOfZeroIsHeldThere() {
        Plan plan = BRAKE.search(brake().with("unit_sd", 0), 1);
        assertThat(plan.criterion())
                .isPositive()
                .isLessThan(BRAKE.search(brake(), 1).criterion());
        assertThat(plan.notes()).singleElement().asString().contains("unit_sd");
    }

    @Test
    void aModelWithoutStressHasOneGroup() {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(50))
                .build();
        Parameters parameters = Parameters.of(model, Map.of("wear.rate", 0.5, "wear.sigma", 0.3));
        Plan plan = Planner.minimizing(B10).units(7).inspections(DAILY).search(parameters, 1);
        assertThat(plan.test().groups()).extracting(TestGroup::units).containsExactly(7);
    }

    @Test
    void searchesShareNoState() {
        Planner planner = BRAKE.range("temperature", 80, 140);
        RandomGenerator before = RandomRegistry.random();
        TestPlan alone = planner.search(brake(), 7).test();
        assertThat(RandomRegistry.random()).isSameAs(before);
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> planner.search(brake(), 7).test()))
                .containsOnly(alone);
    }

    @Test
    void faultySettingsAreRefusedAllAtOnce() {
        assertThat(refusal(Planner.minimizing(B10).levels(0).minUnits(0).range("heat", 1, 2), brake()))
                .extracting(Problem::place)
                .containsExactlyInAnyOrder(
                        "plan.units",
                        "plan.levels",
                        "plan.min_units",
                        "plan.range.heat",
                        "plan.range",
                        "plan.inspections");
        assertThat(refusal(BRAKE.minUnits(10).range("temperature", 80, -300, Double.NaN), brake()))
                .extracting(Problem::place)
                .containsExactlyInAnyOrder(
                        "plan.min_units",
                        "plan.range.temperature",
                        "plan.range.temperature.max",
                        "plan.range.temperature.step");
    }

    @Test
    void theConstraintThatBindsIsNamedWithTheParameter() {
        assertRefused(BRAKE.levels(1), brake(), "plan.levels", ".temperature");
        assertRefused(BRAKE.units(1), brake(), "plan.units", ".temperature");
        assertRefused(BRAKE.minUnits(5), brake(), "plan.min_units", ".temperature");
        assertRefused(BRAKE.range("temperature", 120, 120), brake(), "plan.range.temperature", ".temperature");
        assertRefused(BRAKE.range("temperature", 80, 140, 100), brake(), "plan.range.temperature", ".temperature");
        assertRefused(BRAKE.levels(2).range("humidity", 45, 90), Studies.twoStresses(), "plan.levels", "needs 3");
        Planner once = Planner.minimizing(B10).units(9).range("volts", 6, 20).inspections(Schedule.at(30));
        assertRefused(once, Studies.powerTime(), "plan.inspections", "wear.exponent");
    }

    @Test
    void criteriaAreParsedAsAStudySpellsThem() {
        assertThat(Criterion.parse("D")).isSameAs(Criterion.D);
        assertThat(Criterion.parse(" B10 ").target()).contains(B10);
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Criterion.parse("E")))
                .hasMessageContaining("plan.minimize");
    }

    private static void assertRefused(Planner planner, Parameters parameters, String place, String words) {
        assertThat(refusal(planner, parameters)).singleElement().satisfies(problem -> {
            assertThat(problem.place()).isEqualTo(place);
            assertThat(problem.cause()).contains(words);
        });
    }

    private static List<Problem> refusal(Planner planner, Parameters parameters) {
        return catchThrowableOfType(InvalidInputException.class, () -> planner.search(parameters, 1))
                .problems();
    }
}
