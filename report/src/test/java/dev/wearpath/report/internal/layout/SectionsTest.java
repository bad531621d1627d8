package dev.wearpath.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.internal.chart.Paths;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.result.FitResult;
import dev.wearpath.analysis.result.PlanResult;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.analysis.result.ValidationResult;
import dev.wearpath.inference.Interval;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import dev.wearpath.study.Study;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Leaf;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each section draws and says, on a model whose mean and life have closed forms. */
class SectionsTest {
    private static final String MODEL = """
            version: 1
            time_unit: hour
            stresses: {load: {law: power, use: 10, unit: N}}
            indicators: {gap: {threshold: -50}}
            test:
              inspections: {every: 1, until: 10}
              groups: [{units: 3, stress: {load: 20}}, {units: 3, stress: {load: 30}}]
            """;

    /** The gap closes by 0.5 (load / 10)² an hour. */
    private static final Study TRUTH = Study.parse(MODEL + "parameters: {gap.rate: 0.5, gap.load: 2, gap.sigma: 1}");

    @TempDir
    Path folder;

    @Test
    void pathsAreChangesSinceTimeZeroUnderTheModelsMean() throws IOException {
        // The mean changes are 2 an hour at 20 N, and 4.5 at 30 N.
        Study study = Study.parse(MODEL)
                .withData(table("a,0,30,200", "a,4,30,181", "a,8,30,164", "b,0,20,0", "b,4,20,-7", "b,8,20,-16"));
        Chart chart = chart(section(Analysis.of(study).interval("wald"), Analysis::fit, Topic.MODEL), 0);
        assertThat(chart.marks().get(1).points())
                .containsExactly(new Point(0, 0), new Point(4, -19), new Point(8, -36));
        assertThat(mark(chart, "30 N").points())
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(-4.5 * point.x(), within(1e-4)))
                .anyMatch(point -> Math.abs(point.x() - 8) < 1e-9);
        assertThat(mark(chart, "failure").points().get(0).y()).isEqualTo(-50);
        assertThat(chart.x().label()).endsWith("(hours)");
    }

    @Test
    void theReliabilityCurveIsTheInverseGaussianLaw() {
        Section section = section(Analysis.of(TRUTH.with("targets=[R(100)]")), Analysis::life, Topic.LIFE);
        assertThat(chart(section, 0).marks().get(0).points())
                .hasSizeGreaterThan(50)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(100 * survival(point.x()), within(1e-6)));
        // At the mean life, R = 1/2 − exp(50) Φ(−10) = 0.4605.
        assertThat(answer(section).headline()).isEqualTo("46.0% of units survive 100 hours");
    }

    @Test
    void theBandPassesThroughTheIntervalOfB10() throws IOException {
        Analysis analysis = Analysis.of(pilot()).interval("wald").level(0.9);
        Interval interval = analysis.fit().estimates().get("B10").interval();
        Section section = section(analysis, Analysis::fit, Topic.LIFE);
        List<Point> atB10 = mark(chart(section, 0), "90% Wald band (approximate)").points().stream()
                .filter(point -> Math.abs(point.y() - 90) < 1e-6)
                .toList();
        assertThat(atB10).hasSize(2);
        assertThat(atB10.get(0).x()).isCloseTo(interval.lower(), withinPercentage(1e-3));
        assertThat(atB10.get(1).x()).isCloseTo(interval.upper(), withinPercentage(1e-3));
        assertThat(answer(section).detail()).startsWith("With 90% confidence");
    }

    @Test
    void theTablesIntervalsStandOnTheBandAndComeBeforeIt() throws IOException {
        Analysis analysis = Analysis.of(pilot().with("targets=[B10, R(60)]")).level(0.9);
        FitResult fit = analysis.fit();
        Interval life = fit.estimates().get("B10").interval();
        Interval share = fit.estimates().get("R(60)").interval();
        Section section = section(analysis, it -> fit, Topic.LIFE);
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
        Section section = section(
                Analysis.of(TRUTH), it -> it.life(StressLevels.none(), Analysis.LifeOption.SIMULATED), Topic.LIFE);
        assertThat(answer(section).detail()).contains("as exact", "simulation").doesNotContain("confidence");
    }

    @Test
    void remainingLifeNamesTheMostWornUnitAndKeepsItsNines() throws IOException {
        Path data =
                table("fresh,0,10,0", "fresh,4,10,-2", "worn,0,10,0", "worn,4,10,-30", "dead,0,10,0", "dead,4,10,-60");
        Analysis analysis = Analysis.of(TRUTH.withData(data).with("targets=[R(40), B10]"));
        Section section = page(analysis, it -> it.life(StressLevels.none(), Analysis.LifeOption.REMAINING))
                .get(1);
        assertThat(answer(section).headline()).isEqualTo("Still working: 2 of 3 units");
        assertThat(answer(section).detail()).contains("is worn");
        // With 48 to go, F(40) = Φ(−28/√40) + exp(48) Φ(−68/√40) = 6.8e-6.
        assertThat(section.all(Table.class).get(0).rows().get(0))
                .map(Cell::text)
                .startsWith("fresh", "4", "0.9999932");
    }

    @Test
    void unitsThatNeverFailGetWordsInPlaceOfACurve() {
        Study healing = Study.parse(
                "{version: 1, indicators: {gap: {threshold: 50}}, parameters: {gap.rate: -1, gap.sigma: 1}}");
        Section section = section(Analysis.of(healing), Analysis::life, Topic.LIFE);
        assertThat(answer(section).headline()).isEqualTo("Fewer than 10% of units ever fail");
        assertThat(section.all(Block.Charts.class)).isEmpty();
    }

    @Test
    void thePlanStandsBesideTheUsersTest() {
        Analysis analysis = Analysis.of(
                TRUTH.with("plan={minimize: B10, units: 6, check: 0, range: {load: {min: 10, max: 30, step: 5}}}"));
        PlanResult plan = analysis.plan();
        Section section = section(analysis, it -> plan, Topic.PLAN);
        assertThat(mark(chart(section, 0), "Your test").points())
                .extracting(Point::y)
                .containsExactly(0.0, 3.0, 0.0, 3.0);
        assertThat(mark(chart(section, 0), "Planned test").points().stream()
                        .mapToDouble(Point::y)
                        .sum())
                .isEqualTo(6);
        List<Point> yours = chart(section, 1).marks().get(2).points();
        assertThat(Math.log(yours.get(1).x() / yours.get(0).x()))
                .isCloseTo(
                        2 * 1.959964 * Math.sqrt(plan.plan().baselineCriterion().orElseThrow()),
                        withinPercentage(1e-3));
        assertThat(answer(section).headline()).startsWith("Run ").endsWith("at 30 N for 10 hours");
    }

    @Test
    void coverageHasBarsOfTwoBinomialStandardErrors() {
        Analysis analysis = Analysis.of(TRUTH.with("targets=[B10]", "validate.replicates=200"));
        ValidationResult result = analysis.validate();
        double held = result.given().get(0).row("B10").coverage().value();
        double reach = 2 * Math.sqrt(held * (1 - held) / 200);
        Chart chart = chart(section(analysis, it -> result, Topic.SIMULATION), 0);
        assertThat(chart.y().categories()).startsWith("B10").contains("gap.rate", "gap.load", "gap.sigma");
        assertThat(mark(chart, "Your test").points()).contains(new Point(100 * held, 0));
        assertThat(chart.marks().get(1).points())
                .filteredOn(point -> point.y() == 0)
                .first()
                .satisfies(point -> assertThat(point.x()).isCloseTo(100 * (held - reach), within(0.02)));
    }

    @Test
    void aLargeSimulationIsThinnedAndSaysSo() {
        Study large =
                TRUTH.withTest(TestPlan.of(TestGroup.of(40, StressLevels.of("load", 20), Schedule.every(0.01, 10))));
        Section section = section(Analysis.of(large), Analysis::simulate, Topic.SIMULATION);
        assertThat(chart(section, 0).marks())
                .filteredOn(mark -> mark.stroke() == Mark.Stroke.FAINT)
                .hasSize(15)
                .allMatch(mark -> mark.points().size() <= Paths.READINGS);
        assertThat(figure(section).caption()).contains("too large to draw");
    }

    @Test
    void aTreesDrawingKeepsNamesAsText() {
        String name = "</svg><b>&lt;";
        FaultTree tree = FaultTree.builder("top")
                .leaf(name, new Leaf.Exponential(1))
                .gate("top", new Gate.Or(List.of(name)))
                .build();
        assertThat(TreeDrawing.of(tree, tree.inContinuousTime(1)).svg())
                .contains("&lt;/svg&gt;&lt;b&gt;&amp;lt;")
                .containsOnlyOnce("</svg>")
                .doesNotContain("<b>");
    }

    /** First passage of drift 0.5 and sigma 1 through 50. */
    private static double survival(double time) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double root = Math.sqrt(time);
        return normal.cumulativeProbability((50 - 0.5 * time) / root)
                - Math.exp(50) * normal.survivalProbability((50 + 0.5 * time) / root);
    }

    private Path table(String... rows) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), "unit,time,load,gap\n" + String.join("\n", rows));
    }

    private Study pilot() throws IOException {
        StringWriter readings = new StringWriter();
        Analysis.of(TRUTH).simulate(readings);
        return Study.parse(MODEL).withData(Files.writeString(folder.resolve("pilot.csv"), readings.toString()));
    }

    private static List<Section> page(Analysis analysis, Function<Analysis, Result> command) {
        return Layouts.document(analysis.withCharts(command.apply(analysis))).all(Section.class).stream()
                .filter(it -> it.topic() != Topic.RESULT)
                .toList();
    }

    private static Section section(Analysis analysis, Function<Analysis, Result> command, Topic topic) {
        return page(analysis, command).stream()
                .filter(it -> it.topic() == topic)
                .findFirst()
                .orElseThrow();
    }

    private static Block.Answer answer(Section section) {
        return section.all(Block.Answer.class).get(0);
    }

    private static Block.Charts figure(Section section) {
        return section.all(Block.Charts.class).get(0);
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
