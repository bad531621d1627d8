package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.internal.display.Targets;
import dev.wearpath.analysis.internal.display.Units;
import dev.wearpath.analysis.result.LifeResult;
import dev.wearpath.analysis.result.LifeResult.Remaining;
import dev.wearpath.inference.Estimate;
import dev.wearpath.life.Target;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The life that each unit has left. */
final class RemainingLayout {
    private static final String TITLE = "Remaining life";

    private record Row(String unit, Estimate estimate) {}

    private RemainingLayout() {}

    static Optional<Table> table(LifeResult life) {
        List<Row> rows = new ArrayList<>();
        life.remaining()
                .forEach(left -> left.estimates()
                        .rows()
                        .forEach(row -> rows.add(new Row(left.unit().unit(), row))));
        Table table = Table.of(rows)
                .text("unit", "Unit", Row::unit)
                .text("name", "Quantity", row -> row.estimate.name())
                .cell(
                        "value",
                        "Value",
                        row -> Cell.of(row.estimate.value(), Targets.format(life.targets(), row.estimate.name())))
                .number("se", "Std. error", row -> row.estimate.se())
                .named("remaining", "Remaining life, from each unit's last reading");
        return rows.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** The unit that is nearest to failure, a curve for each that works, and the targets of all. */
    static Section section(LifeResult life, List<List<Point>> survival, Units units) {
        List<Remaining> working = life.remaining().stream()
                .filter(left -> !left.unit().hasFailed())
                .toList();
        List<Mark> curves = survival.stream()
                .filter(points -> points.size() > 1)
                .map(points -> Mark.line("", Ink.BLUE, points))
                .toList();
        Chart chart = new Chart(
                "Survival from the last reading on",
                Axis.linear(units.timed("Time since the last reading")).from(0),
                Axis.linear("Chance of surviving (%)").from(0).to(100),
                curves);
        String which = working.size() > survival.size()
                ? "of the first " + survival.size() + " working units."
                : "working unit.";
        Table.Builder<Remaining> table = Table.of(life.remaining())
                .text("", "Unit", left -> left.unit().unit() + (left.unit().hasFailed() ? " (failed)" : ""))
                .number("", units.timed("Last reading"), left -> left.unit().since(), Phrases::setting);
        life.targets()
                .forEach(target ->
                        table.number("", units.heading(target), left -> value(left, target), Targets.format(target)));
        return Section.on(Topic.LIFE, TITLE)
                .with(answer(life, working, units))
                .with(new Block.Charts(
                        curves.isEmpty() ? List.of() : List.of(chart),
                        "A curve for each " + which + " The parameters are taken as exact."))
                .with(table.titled("Targets from the last reading on"));
    }

    private static Block.Answer answer(LifeResult life, List<Remaining> working, Units units) {
        Target lead = Targets.lead(life.targets());
        Comparator<Remaining> rising = Comparator.comparingDouble(left -> value(left, lead));
        boolean highIsBad = lead.kind() == Target.Kind.UNRELIABILITY || lead.kind() == Target.Kind.DENSITY;
        String detail = working.stream()
                .min(highIsBad ? rising.reversed() : rising)
                .map(left -> (working.size() > 1
                                ? "The worst placed is " + left.unit().unit() + ". "
                                : "") + "From its last reading on, " + lead.name() + " is "
                        + units.value(lead, value(left, lead)) + ", with the parameters taken as exact.")
                .orElse("All have reached a threshold.");
        return new Block.Answer(
                TITLE,
                "Still working: " + Words.count(working.size()) + " of "
                        + Words.counted(life.remaining().size(), "unit"),
                detail,
                false);
    }

    private static double value(Remaining left, Target target) {
        return left.estimates().get(target.name()).value();
    }
}
