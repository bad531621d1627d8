package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Q-Q and P-P plots of each indicator's residuals, and a multivariate Q-Q plot for each level. */
final class ResidualCharts {
    private static final int BODY = 240;

    /** So many points at each end are always drawn: a model fails in its tails. */
    private static final int TAIL = 30;

    private static final int LEVELS = 8;
    private static final String THINNED = " The middle of a large sample is thinned; its ends are whole.";

    private ResidualCharts() {}

    static List<Block> figures(DegradationModel model, Diagnostics checks, Units units) {
        List<Chart> charts = new ArrayList<>();
        boolean thinned = false;
        for (Indicator indicator : model.indicators()) {
            double[] sorted = checks.residuals(indicator.name());
            Arrays.sort(sorted);
            thinned |= sorted.length > BODY;
            charts.add(chart(
                    indicator.name() + ": Q-Q plot",
                    "Normal quantile",
                    "Residual",
                    points(sorted.length, Normal::quantile, i -> sorted[i])));
            charts.add(chart(
                    indicator.name() + ": P-P plot",
                    "Share of residuals",
                    "Normal probability",
                    points(sorted.length, share -> share, i -> Normal.cdf(sorted[i]))));
        }
        List<Block> figures = new ArrayList<>();
        figures.add(new Block.Charts(
                charts,
                "A Q-Q plot shows a misfit in the tails, and a P-P plot one in the middle."
                        + (thinned ? THINNED : "")));
        List<Level> levels = checks.levels().stream()
                .filter(level -> level.distances().size() > 1)
                .toList();
        if (!levels.isEmpty() && (model.indicators().size() > 1 || levels.size() > 1)) {
            figures.add(joint(model.indicators().size(), levels, units));
        }
        return figures;
    }

    private static Block joint(int indicators, List<Level> levels, Units units) {
        ChiSquaredDistribution law = ChiSquaredDistribution.of(indicators);
        List<Chart> charts = Thinning.evenly(levels, LEVELS).stream()
                .map(level -> chart(
                        (indicators > 1 ? "Multivariate Q-Q plot" : "Q-Q plot of squares")
                                + (level.stress().asMap().isEmpty() ? "" : " at " + units.levels(level.stress())),
                        "Chi-square quantile",
                        "Squared distance",
                        points(level.distances().size(), law::inverseCumulativeProbability, level.distances()::get)))
                .toList();
        return new Block.Charts(
                charts,
                "Each point is an inspection's squared Mahalanobis distance from the model's forecast. Points above the"
                        + " line mean more noise at that level than the model has, and points below it less."
                        + (levels.size() > LEVELS
                                ? " The charts show " + LEVELS + " of " + levels.size() + " levels."
                                : "")
                        + (levels.stream().anyMatch(level -> level.distances().size() > BODY) ? THINNED : ""));
    }

    private static List<Point> points(int n, DoubleUnaryOperator ofShare, IntToDoubleFunction ofRank) {
        TreeSet<Integer> ranks = new TreeSet<>(Thinning.places(n, BODY).boxed().toList());
        for (int i = 0; i < Math.min(n, TAIL); i++) {
            ranks.add(i);
            ranks.add(n - 1 - i);
        }
        return ranks.stream()
                .map(i -> new Point(ofShare.applyAsDouble((i + 0.5) / n), ofRank.applyAsDouble(i)))
                .toList();
    }

    private static Chart chart(String title, String x, String y, List<Point> points) {
        List<Point> diagonal = Thinning.evenly(points, 2).stream()
                .map(end -> new Point(end.x(), end.x()))
                .toList();
        return new Chart(
                title,
                Axis.linear(x),
                Axis.linear(y),
                List.of(
                        Mark.points("", Ink.BLUE, points),
                        Mark.line("", Ink.GREY, diagonal).with(Mark.Stroke.DASHED)));
    }
}
