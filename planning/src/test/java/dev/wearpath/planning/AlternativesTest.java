package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.inference.FisherInformation;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Alternatives.Kind;
import dev.wearpath.planning.Alternatives.Row;
import org.junit.jupiter.api.Test;

class AlternativesTest {
    private static final Planner BRAKE = Planner.minimizing(B10)
            .units(9)
            .levels(3)
            .range("temperature", 80, 140, 5)
            .baseline(Studies.threeUnitsAt(100, 120, 140));

    private static Alternatives of(Planner planner) {
        return Appraisal.of(planner.search(Studies.brake(), 1)).alternatives(1);
    }

    private static double variance(TestPlan test) {
        return FisherInformation.expected(Studies.brake(), test).variance(B10);
    }

    private static TestGroup at(int units, double temperature) {
        return TestGroup.of(units, StressLevels.of("temperature", temperature), DAILY);
    }

    @Test
    void eachRowAgreesWithItsOwnInformation() {
        Alternatives table = of(BRAKE);
        assertThat(table.rows()).extracting(Row::kind).containsExactly(Kind.values());
        double best = variance(table.rows().get(0).test());
        for (Row row : table.rows()) {
            double own = variance(row.test());
            assertThat(row.criterion()).isCloseTo(own, within(1e-10));
            assertThat(row.efficiency()).isCloseTo(best / own, within(1e-9));
            assertThat(row.unitsToMatch()).isEqualTo(Math.ceil(9 * own / best - 1e-9));
        }
        assertThat(table.row(Kind.EVEN).orElseThrow().test()).isEqualTo(Studies.threeUnitsAt(80, 110, 140));
    }

    @Test
    void theSturdyPlanIsTheBestWithPairsAndAMiddleLevel() {
        double best = Double.POSITIVE_INFINITY;
        for (int low = 80; low <= 125; low += 5) {
            double halfway = 2 / (1 / (low + 273.15) + 1 / 413.15) - 273.15;
            for (int units = 2; units <= 5; units++) {
                TestGroup middle = at(2, 5 * Math.rint(halfway / 5));
                best = Math.min(best, variance(TestPlan.of(at(units, low), middle, at(7 - units, 140))));
            }
        }
        Alternatives table = of(BRAKE);
        assertThat(table.row(Kind.STURDY).orElseThrow().criterion()).isCloseTo(best, within(1e-10));
        assertThat(String.join(" ", table.fragility()))
                .contains("lone unit at temperature 140", "stress law", "We recommend");
    }

    @Test
    void twoChambersStillGetPairsAndAWordOnTheLaw() {
        Alternatives table = of(BRAKE.levels(2));
        assertThat(table.row(Kind.STURDY).orElseThrow().test().groups())
                .hasSize(2)
                .allMatch(group -> group.units() >= 2);
        assertThat(table.fragility()).anyMatch(line -> line.contains("still cannot check"));
        assertThat(table.row(Kind.COMPROMISE)).isEmpty();
    }

    @Test
    void aStepTestGetsAMiddleStep() {
        Alternatives table = of(BRAKE.stepLoading());
        assertThat(table.row(Kind.STURDY)
                        .orElseThrow()
                        .test()
                        .groups()
                        .get(0)
                        .loading()
                        .steps())
                .hasSize(3);
        assertThat(table.rows())
                .allSatisfy(row -> assertThat(row.criterion()).isCloseTo(variance(row.test()), within(1e-10)));
    }

    @Test
    void aSturdyOptimumIsNotCalledFragile() {
        Alternatives table = of(BRAKE.minUnits(2).compromise(0.2));
        assertThat(table.fragility()).isEmpty();
        assertThat(table.row(Kind.STURDY)).isEmpty();
    }
}
