package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.PathSummary;
import dev.wearpath.simulation.Simulation;
import java.util.Arrays;
import java.util.List;

/** The section on a simulated test. */
public final class SimulationReport {
    private SimulationReport() {}

    /** The test, its paths with the model's mean, and the change in each reading by the end. */
    public static Section section(
            Parameters parameters, TestPlan test, List<PathSummary> summary, long seed, Units units) {
        TestPlan small = new TestPlan(Thinning.evenly(test.groups(), Ink.SERIES).stream()
                .map(SimulationReport::thinned)
                .toList());
        Block.Charts paths =
                new PathCharts(parameters, Simulation.of(parameters, small).data(seed), units).figure("model's mean");
        if (!small.equals(test)) {
            paths = new Block.Charts(
                    paths.charts(),
                    paths.caption() + " The whole test is too large to draw, so these are "
                            + Words.counted(small.units(), "unit") + " simulated apart, with at most "
                            + PathCharts.READINGS + " readings each. The tables count every unit.");
        }
        Answer answer = new Answer(
                "Simulated test",
                Words.counted(test.units(), "unit") + " in "
                        + Words.counted(test.groups().size(), "group"),
                "The readings are drawn from the model. None was measured.",
                false);
        return new Section(
                Topic.SIMULATION,
                "The simulated test",
                List.of(answer),
                List.of(paths, TestTable.of("The test", test, units), finalChanges(test, summary)));
    }

    private static TestGroup thinned(TestGroup group) {
        List<Double> times = Arrays.stream(group.inspections().times()).boxed().toList();
        return new TestGroup(
                Math.min(group.units(), PathCharts.UNITS),
                group.loading(),
                Schedule.at(Thinning.evenly(times, PathCharts.READINGS).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
    }

    private static Block.Table finalChanges(TestPlan test, List<PathSummary> summary) {
        return new Block.Table(
                "Change in each reading by the last inspection",
                List.of(
                        Column.text("Group"),
                        Column.text("Indicator"),
                        Column.number("Mean"),
                        Column.number("Standard deviation")),
                summary.stream()
                        .filter(row -> row.time()
                                == test.groups()
                                        .get(row.group() - 1)
                                        .inspections()
                                        .end())
                        .map(row -> List.of(
                                Words.count(row.group()),
                                row.indicator(),
                                Numbers.of(row.mean()),
                                row.sd() == null ? Phrases.NONE : Numbers.of(row.sd())))
                        .toList());
    }
}
