package dev.wearpath.planning;

import static dev.wearpath.planning.Studies.B10;
import static dev.wearpath.planning.Studies.DAILY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.internal.criterion.Work;
import dev.wearpath.planning.internal.equivalence.EquivalenceTheorem;
import dev.wearpath.planning.internal.problem.AllocationLimits;
import dev.wearpath.planning.internal.problem.Constraints;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.region.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CertificateTest {
    private static Planner planner(Criterion criterion, int units) {
        return Planner.minimizing(criterion).units(units).inspections(DAILY);
    }

    private static Certificate tight(Plan plan) {
        Certificate certificate = plan.certificate().orElseThrow();
        assertThat(certificate.sensitivity().stream()
                        .mapToDouble(Certificate.Point::value)
                        .max()
                        .orElseThrow())
                .isBetween(0.999, 1.00001);
        return certificate;
    }

    @Test
    void findsTheClosedForm() {
        Plan plan =
                planner(Criterion.of(B10), 1000).levels(2).range("load", 0, 1).search(Studies.load(4), 1);
        Certificate certificate = tight(plan);
        assertThat(certificate.support()).hasSize(2);
        assertThat(certificate.support().get(0).levels().level("load")).isCloseTo(1 - 1.27846 / 4, within(1e-3));
        // Elfving's weights: each level's distance from the other's extrapolation, over its drift.
        double low = 1 - 1.27846 / 4;
        double share = Math.exp(-4 * low) / (Math.exp(-4 * low) + low * Math.exp(-4));
        assertThat(certificate.support().get(0).share()).isCloseTo(share, within(1e-3));
        assertThat(certificate.efficiencyBound()).isBetween(0.99999, 1.0);
    }

    @Test
    void holdsWhereTheOptimumIsAllAtUse() {
        Parameters gentle = Studies.load(0.8);
        Plan plan = planner(Criterion.of(B10), 10).range("load", 0, 1).search(gentle, 1);
        Certificate certificate = tight(plan);
        assertThat(certificate.support()).hasSize(1);
        assertThat(certificate.support().get(0).levels().level("load")).isCloseTo(0, within(1e-3));
        TestPlan nearlyAllAtUse = TestPlan.of(
                TestGroup.of(9_999_999, StressLevels.of("load", 0), DAILY),
                TestGroup.of(1, StressLevels.of("load", 1), DAILY));
        double least = plan.solution().problem().criterionOf(nearlyAllAtUse) * 1e6;
        assertThat(certificate.efficiencyBound()).isCloseTo(least / plan.criterion(), within(1e-5));
    }

    @Property(tries = 30, seed = "5")
    void isNeverAboveTheEnumeratedEfficiency(
            @ForAll @DoubleRange(min = 0.3, max = 6) double slope,
            @ForAll @IntRange(min = 0, max = 2) int kind,
            @ForAll @IntRange(min = 1, max = 5) int atLow) {
        Criterion criterion =
                List.of(Criterion.of(B10), Criterion.A, Criterion.D).get(kind);
        Enumeration all = new Enumeration(
                Studies.load(slope), criterion, new AllocationLimits(6, 6, 1), new Enumeration.Grid("load", 0, 1, 0.2));
        Plan plan = all.search(1);
        TestPlan poor = TestPlan.of(
                TestGroup.of(atLow, StressLevels.of("load", 0.2), DAILY),
                TestGroup.of(6 - atLow, StressLevels.of("load", 0.8), DAILY));
        double value = plan.solution().problem().criterionOf(poor);
        double efficiency = kind == 2 ? Math.exp((all.optimum() - value) / 3) : all.optimum() / value;
        double bound = EquivalenceTheorem.of(plan.solution().problem(), poor, new ArrayList<>())
                .orElseThrow()
                .value();
        assertThat(bound).isLessThanOrEqualTo(efficiency * (1 + 1e-9));
        assertThat(bound).isCloseTo(efficiency * tight(plan).efficiencyBound(), within(1e-6));
    }

    @Test
    void convergesOnTwoContinuousStresses() {
        for (Criterion criterion : List.of(Criterion.of(B10), Criterion.A, Criterion.D)) {
            Planner planner = planner(criterion, 200).levels(3);
            Plan coarse = planner.range("temperature", 40, 95, 11)
                    .range("humidity", 45, 90, 15)
                    .search(Studies.twoStresses(), 1);
            Constraints continuous = coarse.solution().problem().given.copy();
            continuous.ranges.replaceAll((name, range) -> new Range(range.min(), range.max(), OptionalDouble.empty()));
            PlanningProblem problem =
                    new PlanningProblem(criterion.definition, continuous, Studies.twoStresses(), 1, Work.unheard());
            EquivalenceTheorem.Bound certificate = EquivalenceTheorem.of(problem, coarse.test(), new ArrayList<>())
                    .orElseThrow();
            // The fractional design, built as a real test, must attain the bound that it gives.
            TestPlan large = new TestPlan(certificate.support().entrySet().stream()
                    .map(level ->
                            TestGroup.of((int) Math.round(2e8 * level.getValue()), level.getKey().stresses, DAILY))
                    .toList());
            double efficiency = 1e6 * Math.exp(problem.loss(large) - problem.loss(coarse.test()));
            assertThat(certificate.value()).isBetween(efficiency - 1e-4, efficiency + 1e-7);
            assertThat(certificate.value()).isLessThan(tight(coarse).efficiencyBound());
        }
    }

    @Test
    void countsDataInHand() {
        Parameters values = Studies.load(4);
        Plan plan = planner(Criterion.of(B10), 1000)
                .range("load", 0, 1, 0.05)
                .extending(pilot(1000))
                .search(values, 1);
        // The pilot pins the top, so all new units go where exp(bs)(1 − s) peaks: at 1 − 1/b.
        assertThat(tight(plan).support()).allMatch(level -> level.levels().level("load") == 0.75);
        assertThat(plan.efficiencyBound().orElseThrow()).isBetween(0.99999, 1.0);
    }

    /** Units at the highest load. */
    static DegradationData pilot(int units) {
        UnitPath unit = UnitPath.of("a", Loading.constant(StressLevels.of("load", 1)), DAILY, new double[DAILY.size()]);
        return new DegradationData(List.of("wear"), Collections.nCopies(units, unit));
    }

    @Test
    void coversTheMeanOverScenariosButNotTheWorst() {
        Planner planner = planner(Criterion.of(B10), 10_000).range("load", 0, 1, 0.05);
        List<Parameters> scenarios = List.of(Studies.load(2), Studies.load(5));
        assertThat(tight(planner.scenarios(scenarios, Over.MEAN).search(Studies.load(4), 1))
                        .efficiencyBound())
                .isBetween(0.9999, 1.0);
        Plan worst = planner.units(10).scenarios(scenarios, Over.WORST).search(Studies.load(4), 1);
        assertThat(worst.efficiencyBound()).isEmpty();
        assertThat(worst.notes()).anyMatch(note -> note.contains("no efficiency bound"));
    }
}
