package dev.wearpath.planning;

import static dev.wearpath.planning.ConstrainedEnumeration.at;
import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static dev.wearpath.planning.Studies.brake;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.life.Life;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.TestGroup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintsTest {
    private static final Planner FREE =
            Planner.minimizing(B10).levels(3).range("temperature", 80, 140, 5).inspections(DAILY);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "budget",
                "precision",
                "compromise",
                "pinned",
                "set",
                "cap",
                "pilot",
                "mean",
                "worst",
                "precision budget pilot",
                "precision worst compromise",
                "budget cap compromise pinned pilot",
                "worst set pinned cap"
            })
    void everySeedFindsTheExhaustiveOptimum(String kinds) {
        ConstrainedEnumeration problem = new ConstrainedEnumeration();
        for (String kind : kinds.split(" ", -1)) {
            constrain(problem, kind);
        }
        ConstrainedEnumeration.Outcome optimum = problem.optimum();
        for (long seed = 1; seed <= 20; seed++) {
            Plan plan = problem.planner().search(brake(), seed);
            assertThat(plan.criterion()).isCloseTo(problem.overAll(optimum.variances()), withinPercentage(1e-6));
            assertThat(plan.units()).isEqualTo(optimum.units());
            assertThat(plan.cost().orElse(plan.units())).isEqualTo(optimum.cost());
        }
    }

    private static void constrain(ConstrainedEnumeration problem, String kind) {
        switch (kind) {
            case "budget" -> {
                problem.units = 14;
                problem.budget =
                        Budget.of(7000).perUnit(400).perReading(6).perTime(15).perLevel(450);
                problem.schedules = List.of(Schedule.every(2, 30), Schedule.every(5, 60));
            }
            case "precision" -> {
                problem.units = 14;
                problem.precision = 1.6;
            }
            case "compromise" -> problem.compromise = 0.2;
            case "pinned" -> problem.fixed.put(83.0, 0);
            case "set" -> {
                problem.fixed.put(100.0, 2);
                problem.levels = 4;
                problem.minUnits = 2;
            }
            case "cap" -> {
                // Long enough that the cap rules out the hottest levels.
                problem.schedules = List.of(Schedule.every(15, 150), Schedule.every(20, 120));
                problem.maxFailing = 0.05;
            }
            case "pilot" -> problem.pilotUnits = 3;
            default -> {
                problem.over = kind.equals("mean") ? Over.MEAN : Over.WORST;
                problem.scenarios = List.of(
                        brake().with("torque.temperature", 0.33).with("release.temperature", 0.45),
                        brake().with("torque.temperature", 0.55).with("release.temperature", 0.75));
            }
        }
    }

    @Test
    void theConstraintThatBindsIsNamed() {
        assertRefused(FREE.budget(Budget.of(500).perUnit(400)), "plan.budget");
        assertRefused(FREE.units(9).budget(Budget.of(3000).perUnit(400)), "plan.budget");
        assertRefused(FREE.budget(Budget.of(1000).perUnit(1).perLevel(600)), "plan.budget");
        assertRefused(FREE.budget(Budget.of(1000).perTime(1)), "plan.budget");
        assertRefused(FREE.precision(1.4).budget(Budget.of(3000).perUnit(400)), "plan.budget");
        assertRefused(FREE.levels(1).budget(Budget.of(3000).perUnit(400)), "plan.levels");
        assertRefused(FREE.levels(1).precision(1.5), "plan.levels");
        assertRefused(FREE.levels(2).precision(1.000001), "plan.precision");
        assertRefused(FREE.precision(0.9), "plan.precision");
        assertRefused(FREE.units(9).levels(2).compromise(0.2), "plan.compromise");
        assertRefused(FREE.units(9).range("temperature", 80, 140, 60).compromise(0.2), "plan.compromise");
        assertRefused(FREE.units(2).compromise(0.2), "plan.units");
        assertRefused(FREE.units(9).fixed(at(140), 10), "plan.units");
        assertRefused(FREE.units(9).fixed(at(140)).fixed(at(140)), "plan.fixed");
        assertRefused(
                FREE.units(9)
                        .fixed(at(140))
                        .inspections(Schedule.every(15, 150))
                        .maxFailing(0.01),
                "plan.max_failing");
        assertRefused(FREE.units(9).inspections(Schedule.every(100, 2000)).maxFailing(0.01), "plan.max_failing");
    }

    private static void assertRefused(Planner planner, String place) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> planner.search(brake(), 1))
                        .problems())
                .extracting(Problem::place)
                .containsExactly(place);
    }

    @Test
    void aTestMayBeWhollyFixed() {
        Planner fixed = FREE.levels(2).fixed(at(100), 4).fixed(at(140), 2);
        for (Planner planner : List.of(
                fixed.units(6), fixed.precision(3), fixed.budget(Budget.of(9000).perUnit(400)))) {
            assertThat(planner.search(brake(), 1).test().groups())
                    .extracting(TestGroup::units)
                    .containsExactly(4, 2);
        }
    }

    @Test
    void aContinuousLevelRisesToTheCap() {
        List<TestGroup> groups = FREE.units(9)
                .range("temperature", 80, 140)
                .inspections(Schedule.every(15, 150))
                .maxFailing(0.01)
                .search(brake(), 1)
                .test()
                .groups();
        TestGroup hottest = groups.get(groups.size() - 1);
        assertThat(Life.at(brake(), hottest.loading().levelsAt(0)).unreliability(150))
                .isBetween(0.00999, 0.01);
    }

    @Test
    void simulatedInformationKeepsLevelsApart() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("load", StressLaw.EXPONENTIAL, 0))
                .indicator(Indicator.gamma("wear").threshold(50).resolution(0.2))
                .build();
        List<TestGroup> groups = Planner.minimizing(B10)
                .units(100)
                .range("load", 0.5, 1, 0.025)
                .inspections(Schedule.every(1, 2))
                .search(Parameters.of(model, Studies.load(4).asMap()), 1)
                .test()
                .groups();
        assertThat(groups).hasSizeGreaterThan(1);
        for (int i = 1; i < groups.size(); i++) {
            assertThat(groups.get(i).loading().levelsAt(0).level("load"))
                    .isGreaterThan(groups.get(i - 1).loading().levelsAt(0).level("load") + 0.049);
        }
    }
}
