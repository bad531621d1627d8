package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import dev.wearpath.life.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The section on the life that each unit has left. */
public final class RemainingReport {
    private static final String TITLE = "Remaining life";
    private static final int MOST_CURVES = 30;

    /** A unit and the targets of its remaining life. */
    public record Left(RemainingLife unit, Estimates estimates) {}

    private RemainingReport() {}

    /** The unit that is nearest to failure, a curve for each that works, and the targets of all. */
    public static Section section(List<Left> all, List<Target> targets, Units units) {
        List<Left> working =
                all.stream().filter(left -> !left.unit().hasFailed()).toList();
        List<Mark> curves = working.stream()
                .limit(MOST_CURVES)
                .map(RemainingReport::curve)
                .filter(curve -> curve.points().size() > 1)
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (!curves.isEmpty()) {
            Chart chart = new Chart(
                    "Survival from the last reading on",
                    Axis.linear(units.timed("Time since the last reading")).from(0),
                    Axis.linear("Chance of surviving (%)").from(0).to(100),
                    curves);
            blocks.add(new Block.Charts(
                    List.of(chart),
                    (working.size() > MOST_CURVES
                                    ? "A curve for each of the first " + MOST_CURVES + " working units."
                                    : "A curve for each working unit.")
                            + " The parameters are taken as exact."));
        }
        blocks.add(table(all, targets, units));
        return new Section(
                Topic.LIFE, TITLE, List.of(answer(all.size(), working, Targets.lead(targets), units)), blocks);
    }

    private static Answer answer(int count, List<Left> working, Target lead, Units units) {
        ToDoubleFunction<Left> value = left -> left.estimates().get(lead.name()).value();
        Comparator<Left> rising = Comparator.comparingDouble(value);
        boolean highIsBad = lead.kind() == Target.Kind.UNRELIABILITY || lead.kind() == Target.Kind.DENSITY;
        Optional<Left> worst = working.stream().min(highIsBad ? rising.reversed() : rising);
        String detail = worst.map(left -> (working.size() > 1
                                ? "The worst placed is " + left.unit().unit() + ". "
                                : "")
                        + "From its last reading on, " + lead.name() + " is "
                        + units.value(lead, value.applyAsDouble(left))
                        + ", with the parameters taken as exact.")
                .orElse("All have reached a threshold.");
        return new Answer(
                TITLE,
                "Still working: " + Words.count(working.size()) + " of " + Words.counted(count, "unit"),
                detail,
                false);
    }

    private static Mark curve(Left left) {
        Life life = LifeCharts.drawable(left.unit().life());
        List<Point> points = new ArrayList<>(List.of(new Point(0, 100)));
        DoubleStream.iterate(-6, logit -> logit <= 6, logit -> logit + 0.5)
                .map(logit -> 1 / (1 + Math.exp(-logit)))
                .mapToObj(share -> new Point(life.quantile(share), 100 * (1 - share)))
                .filter(point -> Double.isFinite(point.x()))
                .forEach(points::add);
        return Mark.line("", Ink.BLUE, points);
    }

    private static Block table(List<Left> all, List<Target> targets, Units units) {
        List<Block.Column> columns =
                new ArrayList<>(List.of(Block.Column.text("Unit"), Block.Column.number(units.timed("Last reading"))));
        targets.forEach(target -> columns.add(Block.Column.number(units.of(target))));
        List<List<String>> rows = new ArrayList<>();
        for (Left left : all) {
            RemainingLife unit = left.unit();
            List<String> row = new ArrayList<>(
                    List.of(unit.unit() + (unit.hasFailed() ? " (failed)" : ""), Phrases.setting(unit.since())));
            targets.forEach(target -> row.add(Targets.format(target)
                    .apply(left.estimates().get(target.name()).value())));
            rows.add(row);
        }
        return new Block.Table("Targets from the last reading on", columns, rows);
    }
}
