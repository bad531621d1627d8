package dev.wearpath.analysis.internal.chart;

import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.internal.display.Thinning;
import dev.wearpath.analysis.result.SimulationResult;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.life.MeanPath;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Units' changes since time 0 beside the model's mean, as far as a chart can show them.
 *
 * @param panels for each indicator, a group for each loading
 * @param drawn how many of the data's units they hold
 * @param thinned whether any of those has more than {@link #READINGS} readings
 * @param anchored whether any has no reading at time 0, and so is drawn from the mean at its first
 * @param sample whether the units were simulated apart, as a test is too large to draw
 */
public record Paths(
        List<Indicator> indicators,
        List<List<Group>> panels,
        int drawn,
        int units,
        boolean thinned,
        boolean anchored,
        boolean sample) {
    /** The most readings drawn of one unit. */
    public static final int READINGS = 120;

    /** One for each colour. */
    private static final int LOADINGS = 6;

    /** The most units drawn under one loading. */
    private static final int UNITS = 15;

    private static final int MEAN_STEPS = 80;

    /** The units under one loading. */
    public record Group(Loading loading, List<List<Point>> units, List<Point> mean) {}

    static Paths sampled(SimulationResult result) {
        TestPlan small = new TestPlan(Thinning.evenly(result.test().groups(), LOADINGS).stream()
                .map(Paths::thinned)
                .toList());
        DegradationData data =
                Simulation.of(result.parameters(), small).data(result.context().seed());
        return of(result.parameters(), data, !small.equals(result.test()));
    }

    private static TestGroup thinned(TestGroup group) {
        double[] times = Thinning.places(group.inspections().size(), READINGS)
                .mapToDouble(group.inspections()::time)
                .toArray();
        return new TestGroup(Math.min(group.units(), UNITS), group.loading(), Schedule.at(times));
    }

    static Paths of(Parameters parameters, DegradationData data, boolean sample) {
        List<List<UnitPath>> rising = data.units().stream()
                .collect(Collectors.groupingBy(UnitPath::loading, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(
                        units -> firstLevel(units.get(0).loading())))
                .toList();
        List<List<UnitPath>> groups = Thinning.evenly(rising, LOADINGS).stream()
                .map(units -> Thinning.evenly(units, UNITS))
                .toList();
        List<UnitPath> drawn = groups.stream().flatMap(List::stream).toList();
        List<Indicator> indicators = parameters.model().indicators();
        List<List<Group>> panels = indicators.stream()
                .map(each -> groups.stream()
                        .map(units -> group(parameters, each, data.indexOf(each.name()), units))
                        .toList())
                .toList();
        boolean anchored = indicators.stream()
                .anyMatch(each -> each.start().isEmpty()
                        && drawn.stream().anyMatch(unit -> !readAtZero(unit, data.indexOf(each.name()))));
        boolean thinned = drawn.stream().anyMatch(unit -> unit.schedule().size() > READINGS);
        return new Paths(indicators, panels, drawn.size(), data.units().size(), thinned, anchored, sample);
    }

    private static Group group(Parameters parameters, Indicator indicator, int column, List<UnitPath> units) {
        Loading loading = units.get(0).loading();
        double end =
                units.stream().mapToDouble(unit -> unit.schedule().end()).max().orElseThrow();
        return new Group(
                loading,
                units.stream()
                        .map(unit -> changes(parameters, indicator, column, unit))
                        .toList(),
                mean(parameters, indicator, loading, end));
    }

    /** The readings that a unit has. */
    static List<Point> readings(UnitPath unit, int column) {
        return IntStream.range(0, unit.schedule().size())
                .filter(k -> unit.hasReading(column, k))
                .mapToObj(k -> new Point(unit.schedule().time(k), unit.reading(column, k)))
                .toList();
    }

    private static List<Point> changes(Parameters parameters, Indicator indicator, int column, UnitPath unit) {
        List<Point> readings = new ArrayList<>(readings(unit, column));
        if (!readAtZero(unit, column)) {
            indicator.start().ifPresent(start -> readings.add(0, new Point(0, start)));
        }
        if (readings.isEmpty()) {
            return readings;
        }
        List<Point> meanSoFar =
                mean(parameters, indicator, unit.loading(), readings.get(0).x());
        double origin =
                readings.get(0).y() - meanSoFar.get(meanSoFar.size() - 1).y();
        return Thinning.evenly(readings, READINGS).stream()
                .map(reading -> new Point(reading.x(), reading.y() - origin))
                .toList();
    }

    /** The mean change in a reading, from time 0 to an end. */
    private static List<Point> mean(Parameters parameters, Indicator indicator, Loading loading, double end) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        if (end > 0) {
            // The mean has a corner wherever the stress changes.
            DoubleStream corners =
                    loading.steps().stream().mapToDouble(Loading.Step::until).filter(time -> time < end);
            Schedule grid = Schedule.at(DoubleStream.concat(
                            Arrays.stream(Schedule.every(end / MEAN_STEPS, end).times()), corners)
                    .sorted()
                    .distinct()
                    .toArray());
            double[] changes = MeanPath.of(parameters).changes(indicator.name(), loading, grid);
            IntStream.range(1, grid.size()).forEach(k -> points.add(new Point(grid.time(k), changes[k])));
        }
        return points;
    }

    private static boolean readAtZero(UnitPath unit, int column) {
        return unit.schedule().time(0) == 0 && unit.hasReading(column, 0);
    }

    private static double firstLevel(Loading loading) {
        return loading.levelsAt(0).asMap().values().stream().findFirst().orElse(0.0);
    }
}
