package dev.wearpath.cli.internal.report;

import dev.wearpath.ComputationException;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import dev.wearpath.life.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** The sections that set lives side by side: each unit's, and a copula's formula against simulation. */
public final class LifeComparisons {
    private static final String COPULA = "The copula formula against simulation";
    private static final int MOST_CURVES = 30;

    /** A unit and the targets of its remaining life. */
    public record Left(RemainingLife unit, Estimates estimates) {}

    private LifeComparisons() {}

    /** The targets by the formula and by the simulation that a function makes of it, or why that can't be had. */
    public static Section copula(Life formula, UnaryOperator<Life> simulation, List<Target> targets) {
        List<Target> shown = targets.isEmpty() ? List.of(Target.quantile(0.1)) : targets;
        try {
            return copula(formula.estimates(shown), simulation.apply(formula).estimates(shown));
        } catch (ComputationException e) {
            return noCopula(e);
        }
    }

    private static Section copula(Estimates formula, Estimates simulated) {
        List<List<String>> rows = new ArrayList<>();
        for (Estimate row : simulated.rows()) {
            double usual = formula.get(row.name()).value();
            Double se = row.se();
            rows.add(List.of(
                    row.name(),
                    Numbers.of(usual),
                    Numbers.of(row.value()),
                    se == null ? Phrases.NONE : Numbers.of(se, 2),
                    Double.isFinite(usual - row.value()) ? Numbers.of(usual - row.value(), 2) : Phrases.NONE));
        }
        List<Block.Column> columns = List.of(
                Block.Column.text("Target"),
                Block.Column.number("Formula"),
                Block.Column.number("Simulated"),
                Block.Column.number("Standard error"),
                Block.Column.number("Formula − simulated"));
        return new Section(
                COPULA,
                List.of(),
                List.of(new Block.Table("Life targets", columns, rows), new Block.Notes(simulated.notes())));
    }

    private static Section noCopula(ComputationException cause) {
        return new Section(
                COPULA, List.of(), List.of(new Block.Paragraph("No comparison is made. " + cause.getMessage())));
    }

    public static Section remaining(List<Left> all, List<Target> targets, Units units) {
        List<Block.Column> columns =
                new ArrayList<>(List.of(Block.Column.text("Unit"), Block.Column.number(units.timed("Last reading"))));
        targets.forEach(target -> columns.add(Block.Column.number(units.of(target))));
        List<List<String>> rows = new ArrayList<>();
        List<Mark> curves = new ArrayList<>();
        for (Left left : all) {
            RemainingLife unit = left.unit();
            List<String> row = new ArrayList<>(
                    List.of(unit.unit() + (unit.hasFailed() ? " (failed)" : ""), Phrases.setting(unit.since())));
            left.estimates().rows().forEach(estimate -> row.add(Numbers.of(estimate.value())));
            rows.add(row);
            if (!unit.hasFailed() && curves.size() < MOST_CURVES) {
                Life life = LifeCharts.drawable(unit.life());
                curves.add(Mark.line(
                        "Working units",
                        Ink.series(0),
                        DoubleStream.iterate(-6, x -> x <= 6, x -> x + 0.5)
                                .map(x -> 1 / (1 + Math.exp(-x)))
                                .mapToObj(share -> new Point(life.quantile(share), 100 * (1 - share)))
                                .filter(point -> Double.isFinite(point.x()))
                                .toList()));
            }
        }
        List<Block> blocks = new ArrayList<>();
        curves.removeIf(curve -> curve.points().isEmpty());
        if (!curves.isEmpty()) {
            blocks.add(new Block.Charts(
                    List.of(new Chart(
                            "Remaining life",
                            Axis.linear(units.timed("Time since the last reading"))
                                    .from(0),
                            Axis.linear("Chance of surviving (%)").from(0).to(100),
                            curves)),
                    "A curve for each working unit, up to " + MOST_CURVES + ". The parameters are taken as exact."));
        }
        blocks.add(new Block.Table("Targets from the last reading on", columns, rows));
        return new Section("Remaining life", List.of(), blocks);
    }
}
