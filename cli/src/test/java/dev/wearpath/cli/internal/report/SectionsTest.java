package dev.wearpath.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.Interval;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import dev.wearpath.life.Target;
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
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** What each section draws and says, on a model whose mean and life have closed forms. */
class SectionsTest {
    private static final Units UNITS = new Units("hour", Map.of("load", "N"));
    private static final Target B10 = Target.quantile(0.1);
    private static final DegradationModel MODEL = DegradationModel.builder()
            .stress(Stress.of("load", StressLaw.POWER, 10))
            .indicator(Indicator.wiener("gap").threshold(-50))
            .build();

    /** The gap closes by 0.5 (load / 10)² an hour. */
    private static final Parameters TRUTH =
            Parameters.of(MODEL, Map.of("gap.rate", 0.5, "gap.load", 2.0, "gap.sigma", 1.0));

    private static final Schedule INSPECTIONS = Schedule.every(1, 10);
    private static final TestPlan TEST = TestPlan.of(
            TestGroup.of(3, StressLevels.of("load", 20), INSPECTIONS),
            TestGroup.of(3, StressLevels.of("load", 30), INSPECTIONS));

    @Test
    void pathsAreChangesSinceTimeZeroUnderTheModelsMean() {
        UnitPath unit = UnitPath.of(
                "a", Loading.constant(StressLevels.of("load", 30)), Schedule.at(0, 4, 8), new double[] {200, 181, 165});

        Chart chart = new PathCharts(TRUTH, new DegradationData(List.of("gap"), List.of(unit)), UNITS)
                .figure("mean")
                .charts()
                .get(0);

        assertThat(chart.marks().get(0).points())
                .containsExactly(new Point(0, 0), new Point(4, -19), new Point(8, -35));
        assertThat(mark(chart, "30 N").points())
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(-4.5 * point.x(), within(1e-9)))
                .anyMatch(point -> Math.abs(point.x() - 8) < 1e-9);
        assertThat(mark(chart, "failure").points().get(0).y()).isEqualTo(-50);
        assertThat(chart.x().label()).endsWith("(hours)");
    }

    @Test
    void theReliabilityCurveIsTheInverseGaussianLaw() {
        Estimates estimates = Life.atUse(TRUTH).estimates(List.of(Target.reliability(100)));

        Section section = LifeReport.given(TRUTH, StressLevels.none(), estimates, UNITS);

        assertThat(chart(section, 0).marks().get(0).points())
                .hasSizeGreaterThan(50)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(100 * survival(point.x()), within(1e-6)));
        // At the mean life, R = 1/2 − exp(50) Φ(−10) = 0.4605.
        assertThat(section.answers().get(0).headline()).isEqualTo("46.0% of units survive 100 hours");
    }

    @Test
    void theBandPassesThroughTheIntervalOfB10() {
        Fit fit = Estimator.maximumLikelihood()
                .fit(MODEL, Simulation.of(TRUTH, TEST).data(1), 1);
        Estimates estimates = fit.wald(List.of(B10), 0.9);
        Interval interval = estimates.get("B10").interval();

        Section section = LifeReport.fitted(fit, MODEL.useLevels(), estimates, 0.9, "wald", UNITS);

        List<Point> atB10 = mark(chart(section, 0), "90% Wald band (approximate)").points().stream()
                .filter(point -> Math.abs(point.y() - 90) < 1e-6)
                .toList();
        assertThat(atB10).hasSize(2);
        assertThat(atB10.get(0).x()).isCloseTo(interval.lower(), withinPercentage(1e-3));
        assertThat(atB10.get(1).x()).isCloseTo(interval.upper(), withinPercentage(1e-3));
        assertThat(section.answers().get(0).detail()).startsWith("With 90% confidence");
    }

    @Test
    void theTablesIntervalsStandOnTheBandAndComeBeforeIt() {
        Fit fit = Estimator.maximumLikelihood()
                .fit(MODEL, Simulation.of(TRUTH, TEST).data(1), 1);
        Estimates estimates = IntervalMethod.calibrated().estimates(fit, List.of(B10, Target.reliability(60)), 0.9, 1);
        Interval life = estimates.get("B10").interval();
        Interval share = estimates.get("R(60)").interval();
        Section section = LifeReport.fitted(fit, MODEL.useLevels(), estimates, 0.9, "calibrated", UNITS);

        assertThat(mark(chart(section, 0), "90% calibrated intervals").points())
                .usingElementComparator((a, b) -> Math.hypot(a.x() - b.x(), a.y() - b.y()) < 1e-9 ? 0 : 1)
                .containsExactly(
                        new Point(life.lower(), 90),
                        new Point(life.upper(), 90),
                        new Point(60, 100 * share.lower()),
                        new Point(60, 100 * share.upper()));
        assertThat(figure(section).caption()).contains("90% Wald", "calibrated intervals, go by those", "No verdict");
    }

    @Test
    void aSimulatedLifeClaimsNoConfidence() {
        Estimates estimates = Life.atUse(TRUTH).roughlySimulated(1, 1).estimates(List.of(B10));
        assertThat(LifeReport.given(TRUTH, StressLevels.none(), estimates, UNITS)
                        .answers()
                        .get(0)
                        .detail())
                .contains("as exact", "simulation")
                .doesNotContain("confidence");
    }

    @Test
    void remainingLifeNamesTheMostWornUnitAndKeepsItsNines() {
        Loading loading = Loading.constant(StressLevels.of("load", 10));
        DegradationData data = new DegradationData(
                List.of("gap"),
                List.of(
                        UnitPath.of("fresh", loading, Schedule.at(0, 4), new double[] {0, -2}),
                        UnitPath.of("worn", loading, Schedule.at(0, 4), new double[] {0, -30}),
                        UnitPath.of("dead", loading, Schedule.at(0, 4), new double[] {0, -60})));
        List<Target> targets = List.of(Target.reliability(40), B10);
        Section section = RemainingReport.section(
                RemainingLife.at(TRUTH, data, MODEL.useLevels()).stream()
                        .map(unit -> new RemainingReport.Left(unit, unit.life().estimates(targets)))
                        .toList(),
                targets,
                UNITS);

        assertThat(section.answers().get(0).headline()).isEqualTo("Still working: 2 of 3 units");
        assertThat(section.answers().get(0).detail()).contains("is worn");
        // With 48 to go, F(40) = Φ(−28/√40) + exp(48) Φ(−68/√40) = 6.8e-6.
        assertThat(((Block.Table) section.blocks().get(1)).rows().get(0)).startsWith("fresh", "4", "0.9999932");
    }

    @Test
    void unitsThatNeverFailGetWordsInPlaceOfACurve() {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("gap").threshold(50))
                .build();
        Parameters healing = Parameters.of(model, Map.of("gap.rate", -1.0, "gap.sigma", 1.0));

        Section section = LifeReport.given(
                healing, StressLevels.none(), Life.atUse(healing).estimates(List.of(B10)), UNITS);

        assertThat(section.answers().get(0).headline()).isEqualTo("Fewer than 10% of units ever fail");
        assertThat(section.blocks()).noneMatch(Block.Charts.class::isInstance);
    }

    @Test
    void thePlanStandsBesideTheUsersTest() {
        Plan plan = Planner.minimizing(B10)
                .units(6)
                .range("load", 10, 30, 5)
                .inspections(INSPECTIONS)
                .baseline(TEST)
                .search(TRUTH, 1);

        Section section = PlanReport.section(
                TRUTH,
                plan,
                TEST,
                new PlanReport.Extras(List.of(), List.of(), Optional.empty(), Optional.empty(), false),
                UNITS);

        assertThat(mark(chart(section, 0), "Your test").points())
                .extracting(Point::y)
                .containsExactly(0.0, 3.0, 0.0, 3.0);
        assertThat(mark(chart(section, 0), "Planned test").points().stream()
                        .mapToDouble(Point::y)
                        .sum())
                .isEqualTo(6);
        List<Point> yours = chart(section, 1).marks().get(2).points();
        assertThat(Math.log(yours.get(1).x() / yours.get(0).x()))
                .isCloseTo(2 * 1.959964 * Math.sqrt(plan.baselineCriterion().orElseThrow()), withinPercentage(1e-3));
        assertThat(section.answers().get(0).headline()).startsWith("Run ").endsWith("at 30 N for 10 hours");
    }

    @Test
    void coverageHasBarsOfTwoBinomialStandardErrors() {
        Performance study =
                MonteCarloStudy.of(TRUTH, TEST).targets(B10).replicates(200).run(1);
        double held = study.row("B10").coverage().value();
        double reach = 2 * Math.sqrt(held * (1 - held) / 200);

        Chart chart = chart(ValidationReport.section(MODEL, Optional.empty(), List.of(study), List.of(), UNITS), 0);

        assertThat(chart.y().categories()).startsWith("B10").contains("gap.rate", "gap.load", "gap.sigma");
        assertThat(mark(chart, "Your test").points()).contains(new Point(100 * held, 0));
        assertThat(chart.marks().get(1).points())
                .filteredOn(point -> point.y() == 0)
                .first()
                .satisfies(point -> assertThat(point.x()).isCloseTo(100 * (held - reach), within(0.02)));
    }

    @Test
    void aLargeSimulationIsThinnedAndSaysSo() {
        TestPlan large = TestPlan.of(TestGroup.of(40, StressLevels.of("load", 20), Schedule.every(0.01, 10)));

        Section section = SimulationReport.section(
                TRUTH, large, Simulation.of(TRUTH, large).summary(1), 1, UNITS);

        assertThat(chart(section, 0).marks())
                .filteredOn(mark -> mark.stroke() == Mark.Stroke.FAINT)
                .hasSize(PathCharts.UNITS)
                .allMatch(mark -> mark.points().size() <= PathCharts.READINGS);
        assertThat(figure(section).caption()).contains("too large to draw");
    }

    /** First passage of drift 0.5 and sigma 1 through 50. */
    private static double survival(double time) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double root = Math.sqrt(time);
        return normal.cumulativeProbability((50 - 0.5 * time) / root)
                - Math.exp(50) * normal.survivalProbability((50 + 0.5 * time) / root);
    }

    private static Block.Charts figure(Section section) {
        return section.blocks().stream()
                .filter(Block.Charts.class::isInstance)
                .map(Block.Charts.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Chart chart(Section section, int index) {
        return figure(section).charts().get(index);
    }

    private static Mark mark(Chart chart, String name) {
        return chart.marks().stream()
                .filter(mark -> mark.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
