package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.planning.internal.PlanSearch;
import dev.wearpath.planning.internal.Solution;
import dev.wearpath.planning.internal.criterion.Work;
import dev.wearpath.planning.internal.problem.Constraints;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    private static final Planner LOADED =
            Planner.minimizing(B10).units(9).range("load", 0, 1, 0.01).inspections(DAILY);

    @Test
    void aSearchThatIsCutShortKeepsItsConstraintsAndSaysSo() {
        Planner planner = Planner.minimizing(B10)
                .units(20)
                .levels(3)
                .minUnits(4)
                .range("temperature", 40, 95, 11)
                .range("humidity", 45, 90, 15)
                .inspections(Schedule.every(10, 60));
        for (Planner each : List.of(planner, planner.stepLoading())) {
            Plan whole = each.search(Studies.twoStresses(), 1);
            Constraints given = whole.solution().problem().given;
            Solution cut = PlanSearch.run(
                    Criterion.of(B10).definition, given, Studies.twoStresses(), 1, new Work(1, Progress.NONE));

            assertThat(whole.notes()).noneMatch(note -> note.contains("cut short"));
            assertThat(cut.notes()).anyMatch(note -> note.contains("cut short"));
            assertThat(cut.units()).isEqualTo(20);
            assertThat(cut.test().groups()).hasSizeLessThanOrEqualTo(3).allMatch(group -> group.units() >= 4);
            assertThat(cut.criterion())
                    .isGreaterThanOrEqualTo(whole.criterion() * (1 - 1e-9))
                    .isCloseTo(
                            FisherInformation.expected(Studies.twoStresses(), cut.test())
                                    .variance(B10),
                            withinPercentage(1e-6));
            assertThat(cut.efficiencyBound().orElse(0)).isLessThanOrEqualTo(whole.criterion() / cut.criterion());
        }
    }

    @Test
    void sizesAreRefusedAloneAndAsProducts() {
        Parameters values = Studies.load(4);
        Planner many = LOADED.scenarios(Collections.nCopies(1000, values), Over.MEAN);
        for (Planner planner : List.of(
                LOADED.scenarios(Collections.nCopies(1001, values), Over.MEAN),
                LOADED.inspections(Collections.nCopies(1001, DAILY)),
                many.inspections(Schedule.every(1, 100_000)))) {
            assertThatThrownBy(() -> planner.search(values, 1))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("limit");
        }
        Appraisal large = Appraisal.of(LOADED.units(100_000).search(values, 1));
        assertThatThrownBy(() -> large.replicates(100_000).check(1)).hasMessageContaining("Give at most 3225");
    }

    @Test
    void aCompromiseBesideHugeFixedGroupsIsSizedAtOnce() {
        Plan plan = Planner.minimizing(B10)
                .range("load", 0, 1, 0.25)
                .inspections(DAILY)
                .levels(3)
                .precision(2)
                .compromise(0.75)
                .fixed(StressLevels.of("load", 0), 100_000_000)
                .fixed(StressLevels.of("load", 1), 100_000_000)
                .search(Studies.load(4), 1);

        assertThat(plan.test().groups())
                .extracting(TestGroup::units)
                .containsExactly(100_000_000, 600_000_000, 100_000_000);
    }
}
