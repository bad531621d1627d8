package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.life.Life;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.planning.Assurance.Chance;
import dev.wearpath.simulation.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulatedAppraisalTest {
    /** Little noise, so that large-sample theory holds. */
    private static final Parameters QUIET = Studies.load(2).with("wear.sigma", 0.05);

    private static final double LIFE = Life.atUse(QUIET).value(B10);

    private static Planner planner(Criterion criterion, int units) {
        return Planner.minimizing(criterion)
                .units(units)
                .range("load", 0, 1, 0.25)
                .inspections(Schedule.every(3, 30));
    }

    private static Plan plan(int units) {
        return planner(Criterion.of(B10), units).search(QUIET, 1);
    }

    @Test
    void aLargeTestHasItsLargeSampleCriterion() {
        for (Criterion criterion : List.of(Criterion.of(B10), Criterion.A, Criterion.D)) {
            Plan plan = planner(criterion, 40).search(QUIET, 1);
            VarianceCheck check = Appraisal.of(plan).replicates(1000).check(1);
            assertThat(check.largeSample()).isCloseTo(plan.criterion(), within(1e-9));
            assertThat(check.simulated().orElseThrow())
                    .isCloseTo(
                            plan.criterion(), within(4 * check.standardError().orElseThrow()));
            assertThat(check.warning()).isEmpty();
        }
    }

    @Test
    void theErrorOfANormalVarianceHasItsClosedForm() {
        VarianceCheck check = Appraisal.of(plan(40)).replicates(2000).check(2);
        assertThat(check.standardError().orElseThrow() / check.simulated().orElseThrow())
                .isCloseTo(Math.sqrt(2 / 2000.0), within(0.005));
    }

    @Test
    void dataInHandAreSimulatedToo() {
        DegradationData pilot = Simulation.of(QUIET, plan(30).test()).data(5);
        Plan plan = planner(Criterion.of(B10), 6).extending(pilot).search(QUIET, 1);
        VarianceCheck check = Appraisal.of(plan).check(1);
        assertThat(check.simulated().orElseThrow())
                .isCloseTo(plan.criterion(), within(4 * check.standardError().orElseThrow()));
    }

    @Test
    void aTestThatBarelySeesTheWearIsWarnedOf() {
        Plan plan =
                planner(Criterion.of(B10), 2).inspections(Schedule.every(1, 3)).search(Studies.load(2), 1);
        assertThat(Appraisal.of(plan).replicates(200).check(1).warning()).isPresent();
    }

    @Test
    void threadsChangeNothing() {
        Appraisal appraisal = Appraisal.of(plan(6)).replicates(40);
        Requirement requirement = new Requirement(B10, 0.8 * LIFE);
        assertThat(appraisal.threads(1).check(3)).isEqualTo(appraisal.threads(3).check(3));
        assertThat(appraisal.threads(1).assurance(requirement, 0.95, 3))
                .isEqualTo(appraisal.threads(3).assurance(requirement, 0.95, 3));
    }

    @Test
    void assuranceAndItsUnitsFollowThePowerOfANormalTest() {
        Plan plan = plan(40);
        double margin = Normal.quantile(0.95);
        double limit = LIFE * Math.exp(-margin * Math.sqrt(plan.criterion()));
        // The same claim from both sides: B10 is at least t just when F(t) is at most 0.1.
        for (Requirement requirement :
                List.of(new Requirement(B10, limit), new Requirement(Target.unreliability(limit), 0.1))) {
            Chance chance = Appraisal.of(plan)
                    .replicates(200)
                    .assurance(requirement, 0.95, 1)
                    .planned()
                    .orElseThrow();
            assertThat(chance.value()).isCloseTo(0.5, within(4 * chance.standardError()));
            assertThat(chance.interval()).isEqualTo("profile");
        }
        Chance needed = Appraisal.of(plan)
                .replicates(200)
                .assurance(new Requirement(B10, limit), 0.95, 0.8, 1)
                .needed()
                .orElseThrow();
        assertThat(needed.value()).isGreaterThanOrEqualTo(0.8);
        assertThat(Normal.cdf(margin * Math.sqrt((double) needed.test().units() / 40) - margin))
                .isCloseTo(0.8, within(4 * needed.standardError()));
    }

    @Test
    void atTheLimitItselfTheChanceIsTheRiskOfTheBound() {
        Assurance assurance =
                Appraisal.of(plan(6)).replicates(150).assurance(new Requirement(B10, LIFE * 1.000001), 0.9, 0.8, 1);
        Chance chance = assurance.planned().orElseThrow();
        assertThat(chance.interval()).isEqualTo("calibrated");
        assertThat(chance.value()).isCloseTo(0.1, within(4 * Math.sqrt(0.09 / 150)));
        assertThat(assurance.needed()).isEmpty();
        assertThat(assurance.notes()).anyMatch(note -> note.contains("No number of units will do"));
    }

    @Test
    void aFailingScenarioCapsTheChance() {
        Plan plan = planner(Criterion.of(B10), 40)
                .scenarios(List.of(QUIET, QUIET.with("wear.rate", 0.2)), Over.MEAN)
                .search(QUIET, 1);
        Assurance assurance = Appraisal.of(plan).replicates(40).assurance(new Requirement(B10, LIFE / 2), 0.95, 0.8, 1);
        assertThat(assurance.ceiling()).isEqualTo(0.5);
        assertThat(assurance.planned().orElseThrow().value()).isEqualTo(0.5);
        assertThat(assurance.needed()).isEmpty();
    }

    @Test
    void badSettingsAreRefusedAndAHugeTestIsLeftOut() {
        Appraisal appraisal = Appraisal.of(
                planner(Criterion.of(B10), 1_000_000).inspections(DAILY).search(QUIET, 1));
        assertThatThrownBy(() -> appraisal.replicates(-1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> appraisal.assurance(new Requirement(B10, 1), 0.95, 1, 1))
                .isInstanceOf(InvalidInputException.class);
        assertThat(appraisal.check(1).simulated()).isEmpty();
        assertThat(appraisal.check(1).notes()).anyMatch(note -> note.contains("left out"));
    }
}
