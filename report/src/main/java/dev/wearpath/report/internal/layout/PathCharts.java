package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.chart.Paths;
import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.internal.display.Units;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.report.internal.document.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A chart for each indicator: each unit's change since time 0 and the model's mean, coloured by stress. */
final class PathCharts {
    /** A threshold further off than so many times the greatest wear would flatten the paths. */
    private static final double THRESHOLD_REACH = 2.5;

    private PathCharts() {}

    /** The charts, under a caption that says what was left out. */
    static Block.Charts figure(Paths paths, String mean, Units units) {
        List<Chart> charts = IntStream.range(0, paths.indicators().size())
                .mapToObj(j -> chart(paths.indicators().get(j), paths.panels().get(j), units))
                .toList();
        String caption = "Each thin line is a unit; "
                + (paths.panels().get(0).size() > 1
                        ? "each heavy line is the " + mean + " at its stress."
                        : "the heavy line is the " + mean + ".");
        if (paths.drawn() < paths.units()) {
            caption += " The charts show " + paths.drawn() + " of " + Words.counted(paths.units(), "unit") + ".";
        }
        if (paths.thinned()) {
            caption += " Long paths are thinned to " + Paths.READINGS + " readings.";
        }
        if (paths.anchored()) {
            caption += " A unit whose reading at time 0 is unknown is drawn from the mean at its first reading.";
        }
        if (paths.sample()) {
            caption += " The whole test is too large to draw, so these are " + Words.counted(paths.units(), "unit")
                    + " simulated apart, with at most " + Paths.READINGS
                    + " readings each. The tables count every unit.";
        }
        return new Block.Charts(charts, caption);
    }

    private static Chart chart(Indicator indicator, List<Paths.Group> groups, Units units) {
        List<Mark> marks = new ArrayList<>();
        List<Mark> means = new ArrayList<>();
        for (Paths.Group group : groups) {
            Ink ink = Ink.series(means.size());
            for (List<Point> path : group.units()) {
                marks.add((path.size() == 1 ? Mark.points("", ink, path) : Mark.line("", ink, path))
                        .with(Mark.Stroke.FAINT));
            }
            means.add(Mark.line(legend(group.loading(), units), ink, group.mean()));
        }
        marks.addAll(means);
        double greatestWear = marks.stream()
                .flatMap(mark -> mark.points().stream())
                .mapToDouble(point -> indicator.direction() * point.y())
                .max()
                .orElse(0);
        if (indicator.distance() <= THRESHOLD_REACH * greatestWear) {
            marks.add(Mark.ruleAtY("failure", indicator.direction() * indicator.distance()));
        }
        String unit = units.label(indicator.name());
        return new Chart(
                indicator.name() + ": fails at a change of " + (indicator.direction() > 0 ? "+" : "−")
                        + (distance(indicator) + " " + unit).strip(),
                Axis.linear(units.timed("Time on test")).from(0),
                Axis.linear(Units.bracket("Change in " + indicator.name(), unit)),
                marks);
    }

    /** Empty where there is no stress. */
    static String legend(Loading loading, Units units) {
        return loading.steps().get(0).levels().asMap().isEmpty() ? "" : units.loading(loading);
    }

    /** A threshold that was typed is shown as it is, and one that was measured is rounded. */
    private static String distance(Indicator indicator) {
        String typed = Phrases.setting(indicator.distance());
        return typed.equals(Numbers.exact(indicator.distance())) ? typed : Numbers.of(indicator.distance());
    }
}
