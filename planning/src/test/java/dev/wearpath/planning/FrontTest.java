package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.inference.FisherInformation;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FrontTest {
    private static final Parameters VALUES = Studies.load(2.5);
    private static final List<Schedule> CHOICES =
            List.of(Schedule.every(2, 10), Schedule.every(5, 10), Schedule.every(5, 20));
    private static final Planner PLANNER = Planner.minimizing(B10).levels(3).range("load", 0.25, 1, 0.25);

    /** Every way to put up to 8 units on two or three of the four levels, cut down to its front. */
    private static Map<Double, Double> enumerated(List<Schedule> choices, Budget budget) {
        TreeMap<Double, Double> best = new TreeMap<>();
        for (Schedule inspections : choices) {
            for (int code = 0; code < 8 * 8 * 8 * 8; code++) {
                List<TestGroup> groups = new ArrayList<>();
                for (int level = 0; level < 4; level++) {
                    int units = (code >> (3 * level)) & 7;
                    if (units > 0) {
                        groups.add(TestGroup.of(units, StressLevels.of("load", 0.25 * (level + 1)), inspections));
                    }
                }
                if (groups.size() == 2 || groups.size() == 3) {
                    TestPlan test = new TestPlan(groups);
                    if (budget.cost(test) <= budget.total()) {
                        best.merge(
                                budget.cost(test),
                                FisherInformation.expected(VALUES, test).variance(B10),
                                Math::min);
                    }
                }
            }
        }
        TreeMap<Double, Double> front = new TreeMap<>();
        best.forEach((cost, variance) -> {
            if (front.isEmpty() || variance < front.lastEntry().getValue() * (1 - 1e-10)) {
                front.put(cost, variance);
            }
        });
        return front;
    }

    private static void assertEqual(Front front, Map<Double, Double> expected) {
        assertThat(front.points()).extracting(Front.Point::cost).containsExactlyElementsOf(expected.keySet());
        expected.forEach((cost, variance) -> assertThat(front.points())
                .filteredOn(point -> point.cost() == cost)
                .allSatisfy(point -> assertThat(point.criterion()).isCloseTo(variance, within(1e-9 * variance))));
    }

    @Test
    void underABudgetItIsTheEnumeratedFront() {
        Budget budget = Budget.of(150).perUnit(12).perReading(1).perTime(1).perLevel(7);
        Map<Double, Double> expected = enumerated(CHOICES, budget);
        Plan plan = PLANNER.inspections(CHOICES).budget(budget).search(VALUES, 1);
        for (long seed = 1; seed <= 2; seed++) {
            assertEqual(Appraisal.of(plan).front(seed), expected);
        }
    }

    @Test
    void withNoBudgetTheCostIsTheUnitsAndASeedRepeats() {
        Appraisal appraisal =
                Appraisal.of(PLANNER.units(8).inspections(CHOICES.get(0)).search(VALUES, 1));
        assertEqual(
                appraisal.front(1),
                enumerated(CHOICES.subList(0, 1), Budget.of(8).perUnit(1)));
        assertThat(appraisal.front(2)).isEqualTo(appraisal.front(2));
    }
}
