package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.diagnostics.Diagnostics.Rate;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TimeScale;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** For each indicator and stress, the rate seen at each level against the fitted law, out to normal use. */
final class RateCharts {
    private static final int STEPS = 40;

    private RateCharts() {}

    static Optional<Block> figure(Parameters fitted, Diagnostics checks, Units units) {
        List<Stress> stresses = fitted.model().stresses();
        if (stresses.isEmpty() || checks.levels().isEmpty()) {
            return Optional.empty();
        }
        List<Chart> charts = new ArrayList<>();
        for (Indicator indicator : fitted.model().indicators()) {
            stresses.forEach(stress -> charts.add(chart(fitted, indicator, stress, checks.levels(), units)));
        }
        return Optional.of(new Block.Charts(
                charts,
                "Each point is the rate that one level shows by itself, with two standard errors on either side. The line"
                        + " is the fitted law, on which life in normal use rests."
                        + (stresses.size() > 1
                                ? " The law has moved each point to the other stresses' use levels."
                                : "")));
    }

    private static Chart chart(Parameters fitted, Indicator indicator, Stress stress, List<Level> levels, Units units) {
        List<Point> seen = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        List<Point> upper = new ArrayList<>();
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        span.accept(stress.use());
        for (Level level : levels) {
            double x = level.stress().level(stress.name());
            span.accept(x);
            for (Rate rate : level.rates()) {
                if (rate.indicator().equals(indicator.name())) {
                    double toUse = law(fitted, indicator, stress, x) / rate.fitted();
                    seen.add(new Point(x, toUse * rate.observed()));
                    lower.add(new Point(x, toUse * (rate.observed() - 2 * rate.se())));
                    upper.add(new Point(x, toUse * (rate.observed() + 2 * rate.se())));
                }
            }
        }
        List<Point> curve = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double x = span.getMin() + (span.getMax() - span.getMin()) * i / STEPS;
            curve.add(new Point(x, law(fitted, indicator, stress, x)));
        }
        String label =
                Units.bracket("Rate", indicator.timeScale() == TimeScale.LINEAR ? units.rate(indicator.name()) : "");
        return new Chart(
                indicator.name() + ": rate against " + stress.name(),
                Axis.linear(units.stress(stress.name())),
                lower.stream().allMatch(point -> point.y() > 0) ? Axis.log(label) : Axis.linear(label),
                List.of(
                        Mark.ruleAtX("normal use", stress.use()),
                        Mark.line("Fitted law", Ink.BLACK, curve),
                        Mark.errorBars("", Ink.BLUE, lower, upper),
                        Mark.points("Seen at one level", Ink.BLUE, seen)));
    }

    private static double law(Parameters fitted, Indicator indicator, Stress stress, double level) {
        StressLevels levels = fitted.model().useLevels().with(stress.name(), level);
        return fitted.get(indicator.name() + ".rate") * fitted.accelerationFactor(indicator.name(), levels);
    }
}
