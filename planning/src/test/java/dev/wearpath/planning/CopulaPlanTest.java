package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.inference.FisherInformation;
import dev.wearpath.life.Life;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CopulaPlanTest {
    private static final Schedule TIMES = Schedule.every(5, 20);
    private static final Budget BUDGET = Budget.of(85).perUnit(10).perLevel(8);
    private static final Parameters TIED = Parameters.of(
            DegradationModel.builder()
                    .stress(Stress.of("load", StressLaw.EXPONENTIAL, 0))
                    .indicator(Indicator.wiener("a").threshold(40))
                    .indicator(Indicator.wiener("b").threshold(30))
                    .dependence(Dependence.FRANK)
                    .copulaStep(5)
                    .build(),
            Map.of(
                    "a.rate",
                    0.05,
                    "a.load",
                    4.0,
                    "a.sigma",
                    0.3,
                    "b.rate",
                    0.04,
                    "b.load",
                    3.5,
                    "b.sigma",
                    0.2,
                    "copula.theta",
                    5.0));

    private static StressLevels at(int quarters) {
        return StressLevels.of("load", quarters / 4.0);
    }

    @Test
    void theConstrainedPlanIsTheBestOfAllThatKeepTheConstraints() {
        Plan plan = Planner.minimizing(B10)
                .range("load", 0, 1, 0.25)
                .inspections(TIMES)
                .levels(3)
                .minUnits(2)
                .budget(BUDGET)
                .fixed(at(1))
                .maxFailing(0.05)
                .search(TIED, 1);

        // The cap rules out the top level alone, and the budget pays for 6 units at two levels or at three.
        assertThat(Life.at(TIED, at(4)).unreliability(20)).isGreaterThan(0.05);
        assertThat(Life.at(TIED, at(3)).unreliability(20)).isLessThan(0.05);
        List<TestPlan> allowed = new ArrayList<>();
        for (int other : new int[] {0, 2, 3}) {
            for (int units = 2; units <= 4; units++) {
                allowed.add(TestPlan.of(TestGroup.of(units, at(1), TIMES), TestGroup.of(6 - units, at(other), TIMES)));
            }
            for (int third = Math.max(2, other + 1); third <= 3; third++) {
                allowed.add(TestPlan.of(
                        TestGroup.of(2, at(1), TIMES),
                        TestGroup.of(2, at(other), TIMES),
                        TestGroup.of(2, at(third), TIMES)));
            }
        }
        double least = allowed.stream()
                .mapToDouble(test -> FisherInformation.expected(TIED, test).variance(B10))
                .min()
                .orElseThrow();

        assertThat(plan.criterion()).isCloseTo(least, withinPercentage(1e-6));
        assertThat(plan.cost().orElseThrow()).isLessThanOrEqualTo(85);
        assertThat(plan.notes()).anyMatch(note -> note.contains("information is simulated"));
    }
}
