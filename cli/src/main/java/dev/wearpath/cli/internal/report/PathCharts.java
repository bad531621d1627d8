package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.life.MeanPath;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A chart for each indicator: each unit's change since time 0 and the model's mean, coloured by stress. */
final class PathCharts {
    /** The most units drawn under one loading. */
    static final int UNITS = 15;

    /** The most readings drawn of one unit. */
    static final int READINGS = 120;

    private static final int MEAN_STEPS = 80;

    /** A threshold further off than so many times the greatest wear would flatten the paths. */
    private static final double THRESHOLD_REACH = 2.5;

    private final Parameters parameters;
    private final DegradationData data;
    private final Units units;
    private final Map<Loading, List<UnitPath>> drawn = new LinkedHashMap<>();

    PathCharts(Parameters parameters, DegradationData data, Units units) {
        this.parameters = parameters;
        this.data = data;
        this.units = units;
        Map<Loading, List<UnitPath>> all = data.units().stream()
                .collect(Collectors.groupingBy(UnitPath::loading, LinkedHashMap::new, Collectors.toList()));
        List<Map.Entry<Loading, List<UnitPath>>> rising = all.entrySet().stream()
                .sorted(Comparator.comparingDouble(group -> firstLevel(group.getKey())))
                .toList();
        for (Map.Entry<Loading, List<UnitPath>> group : Thinning.evenly(rising, Ink.SERIES)) {
            drawn.put(group.getKey(), Thinning.evenly(group.getValue(), UNITS));
        }
    }

    /** The charts, under a caption that says what was left out. */
    Block.Charts figure(String mean) {
        List<Chart> charts = IntStream.range(0, parameters.model().indicators().size())
                .mapToObj(this::chart)
                .toList();
        String caption = "Each thin line is a unit; "
                + (drawn.size() > 1
                        ? "each heavy line is the " + mean + " at its stress."
                        : "the heavy line is the " + mean + ".");
        List<UnitPath> shown = drawn.values().stream().flatMap(List::stream).toList();
        if (shown.size() < data.units().size()) {
            caption += " The charts show " + shown.size() + " of "
                    + Words.counted(data.units().size(), "unit") + ".";
        }
        if (shown.stream().anyMatch(unit -> unit.schedule().size() > READINGS)) {
            caption += " Long paths are thinned to " + READINGS + " readings.";
        }
        if (shown.stream().anyMatch(this::isAnchored)) {
            caption += " A unit whose reading at time 0 is unknown is drawn from the mean at its first reading.";
        }
        return new Block.Charts(charts, caption);
    }

    private Chart chart(int index) {
        Indicator indicator = parameters.model().indicators().get(index);
        List<Mark> marks = new ArrayList<>();
        List<Mark> means = new ArrayList<>();
        drawn.forEach((loading, paths) -> {
            Ink ink = Ink.series(means.size());
            double end = 0;
            for (UnitPath unit : paths) {
                List<Point> path = path(unit, index);
                marks.add((path.size() == 1 ? Mark.points("", ink, path) : Mark.line("", ink, path))
                        .with(Mark.Stroke.FAINT));
                end = Math.max(end, unit.schedule().end());
            }
            String name = parameters.model().stresses().isEmpty() ? "" : units.loading(loading);
            means.add(Mark.line(name, ink, mean(loading, index, end)));
        });
        marks.addAll(means);

        double greatestWear = marks.stream()
                .flatMap(mark -> mark.points().stream())
                .mapToDouble(point -> indicator.direction() * point.y())
                .max()
                .orElse(0);
        double threshold = indicator.direction() * indicator.distance();
        if (indicator.distance() <= THRESHOLD_REACH * greatestWear) {
            marks.add(Mark.ruleAtY("failure", threshold));
        }
        return new Chart(
                indicator.name() + ": fails at a change of " + (threshold > 0 ? "+" : "−")
                        + (distance(indicator) + " " + units.label(indicator.name())).strip(),
                Axis.linear(units.timed("Time on test")).from(0),
                Axis.linear(Units.bracket("Change in " + indicator.name(), units.label(indicator.name()))),
                marks);
    }

    /** A threshold that was typed is shown as it is, and one that was measured is rounded. */
    private static String distance(Indicator indicator) {
        String typed = Phrases.setting(indicator.distance());
        return typed.equals(Numbers.exact(indicator.distance())) ? typed : Numbers.of(indicator.distance());
    }

    private List<Point> path(UnitPath unit, int index) {
        Indicator indicator = parameters.model().indicators().get(index);
        int column = data.indexOf(indicator.name());
        List<Point> readings = new ArrayList<>();
        if (!readAtZero(unit, column)) {
            indicator.start().ifPresent(start -> readings.add(new Point(0, start)));
        }
        for (int k = 0; k < unit.schedule().size(); k++) {
            if (unit.hasReading(column, k)) {
                readings.add(new Point(unit.schedule().time(k), unit.reading(column, k)));
            }
        }
        if (readings.isEmpty()) {
            return readings;
        }
        List<Point> meanSoFar = mean(unit.loading(), index, readings.get(0).x());
        double origin =
                readings.get(0).y() - meanSoFar.get(meanSoFar.size() - 1).y();
        return Thinning.evenly(readings, READINGS).stream()
                .map(reading -> new Point(reading.x(), reading.y() - origin))
                .toList();
    }

    /** The mean change in a reading, from time 0 to an end. */
    private List<Point> mean(Loading loading, int index, double end) {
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
            double[] changes = MeanPath.of(parameters)
                    .changes(parameters.model().indicators().get(index).name(), loading, grid);
            for (int k = 1; k < grid.size(); k++) {
                points.add(new Point(grid.time(k), changes[k]));
            }
        }
        return points;
    }

    private boolean isAnchored(UnitPath unit) {
        return parameters.model().indicators().stream()
                .anyMatch(each -> each.start().isEmpty() && !readAtZero(unit, data.indexOf(each.name())));
    }

    private static boolean readAtZero(UnitPath unit, int column) {
        return unit.schedule().time(0) == 0 && unit.hasReading(column, 0);
    }

    private static double firstLevel(Loading loading) {
        return loading.levelsAt(0).asMap().values().stream().findFirst().orElse(0.0);
    }
}
