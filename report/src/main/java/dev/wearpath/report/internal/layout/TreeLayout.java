package dev.wearpath.report.internal.layout;

import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.internal.display.Units;
import dev.wearpath.analysis.result.FaultTreeResult;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import dev.wearpath.study.TreeSection;
import dev.wearpath.tree.Evidence;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.TreeResult;
import dev.wearpath.tree.TreeResult.Importance;
import dev.wearpath.tree.TreeResult.IntervalRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A solved fault tree. Programs get every row, and people the first causes and the top event's intervals. */
final class TreeLayout implements Layout {
    private static final int MOST_SHOWN = 20;

    private final FaultTreeResult result;
    private final FaultTree tree;
    private final TreeResult solved;
    private final TreeSection asked;
    private final Units units;

    private record Degree(IntervalRow row, TreeResult.DegreeRow part) {}

    TreeLayout(FaultTreeResult result) {
        this.result = result;
        tree = result.tree();
        solved = result.solution();
        asked = result.context().study().tree().orElseThrow();
        units = Units.of(result.context().study());
    }

    @Override
    public Section result() {
        Table.Builder<IntervalRow> intervals = Table.of(solved.intervals())
                .text("event", "Event", IntervalRow::event)
                .count("interval", "Interval", IntervalRow::interval);
        Table curve = Table.of(solved.curve())
                .number("time", "", TreeResult.Point::time, Numbers::exact)
                .number("unreliability", "", TreeResult.Point::unreliability, Numbers::probability)
                .named("curve", "");
        return Section.result("tree", "Fault tree", result.notes())
                .saying(finding())
                .saying(method())
                .with(causes(solved.importance()).named("importance", ""))
                .with(
                        chances(intervals, IntervalRow::probability, IntervalRow::posterior)
                                .named("intervals", ""),
                        curve)
                .with(degrees())
                .with(forPeople())
                .value("top", Cell.of(tree.top()))
                .value("horizon", Cell.exact(asked.horizon()))
                .value("unreliability", Cell.number(solved.unreliability()))
                .value("method", Cell.of(solved.method()))
                .value("error", Cell.number(solved.error()));
    }

    private static <T> Table.Builder<T> chances(
            Table.Builder<T> table, Function<T, @Nullable Double> prior, Function<T, @Nullable Double> posterior) {
        return table.number("probability", "Probability", prior, Numbers::probability)
                .number("posterior", "Posterior", posterior, Numbers::probability);
    }

    private static Table.Builder<Importance> causes(List<Importance> rows) {
        return chances(
                        Table.of(rows).text("event", "Event", Importance::event),
                        Importance::probability,
                        Importance::posterior)
                .number("birnbaum", "Birnbaum", Importance::birnbaum)
                .number("criticality", "Criticality", Importance::criticality)
                .number("raw", "RAW", Importance::raw)
                .number("rrw", "RRW", Importance::rrw);
    }

    private Optional<Table> degrees() {
        List<Degree> rows = solved.intervals().stream()
                .flatMap(row -> row.degrees().stream().map(part -> new Degree(row, part)))
                .toList();
        Table.Builder<Degree> table = Table.of(rows)
                .text("event", "Event", it -> it.row.event())
                .count("interval", "Interval", it -> it.row.interval())
                .number("degree", "", it -> it.part.degree(), Numbers::exact);
        chances(table, it -> it.part.probability(), it -> it.part.posterior());
        return rows.isEmpty() ? Optional.empty() : Optional.of(table.named("degrees", ""));
    }

    private List<Table> forPeople() {
        int count = solved.importance().size();
        String title = count > MOST_SHOWN
                ? "The first " + MOST_SHOWN + " of " + count + " causes (--json and --out give all)"
                : "Causes, by posterior";
        List<Table> tables = new ArrayList<>(List.of(causes(solved.importance().subList(0, Math.min(count, MOST_SHOWN)))
                .titled(title)));
        asked.intervals().filter(intervals -> intervals <= MOST_SHOWN).ifPresent(intervals -> {
            Table.Builder<IntervalRow> top = Table.of(solved.intervals().stream()
                            .filter(row -> row.event().equals(tree.top()) && row.interval() <= intervals)
                            .toList())
                    .count("", "Interval", IntervalRow::interval)
                    .number(
                            "",
                            units.timed("Until"),
                            row -> row.interval() * (asked.horizon() / intervals),
                            Phrases::setting);
            tables.add(chances(top, IntervalRow::probability, IntervalRow::posterior)
                    .titled("When " + tree.top() + " fails"));
        });
        return tables;
    }

    private String finding() {
        String given = asked.evidence().isEmpty()
                ? ""
                : asked.evidence().stream()
                        .map(TreeLayout::words)
                        .collect(Collectors.joining(" and ", "Given that ", ", "));
        String cause = solved.importance().stream()
                .findFirst()
                .map(first -> " If it does, no leaf is likelier to have failed than " + first.event() + " (posterior "
                        + Numbers.probability(first.posterior()) + ").")
                .orElse("");
        return given + tree.top() + " fails by " + (units.time().isEmpty() ? "time " : "")
                + units.exactTime(asked.horizon()) + " with probability " + Numbers.probability(solved.unreliability())
                + "." + cause;
    }

    private static String words(Evidence evidence) {
        if (evidence instanceof Evidence.FailedIn failed) {
            return failed.event() + " failed in interval " + failed.interval();
        }
        return evidence.event() + (evidence instanceof Evidence.Failed ? " failed" : " survived");
    }

    private String method() {
        return "Method: " + solved.method() + ". "
                + (solved.error() == 0
                        ? "Its only error is rounding."
                        : "Its error is about " + Numbers.of(solved.error(), 2) + ".");
    }

    @Override
    public List<Section> page(Charted charts) {
        List<Point> curve = solved.curve().stream()
                .map(it -> new Point(it.time(), it.unreliability()))
                .toList();
        List<Mark> marks = new ArrayList<>(List.of(Mark.line("", Ink.BLUE, curve)));
        if (!solved.intervals().isEmpty()) {
            marks.add(Mark.points("", Ink.BLUE, curve));
        }
        Chart chart = new Chart(
                "Unreliability over time",
                Axis.linear(units.timed("Time")).from(0),
                Axis.linear("Unreliability").from(0),
                marks);
        List<String> legend = List.of(
                "Birnbaum is how much a leaf's failure raises the unreliability, and criticality the share of the unreliability that goes if the leaf survives.",
                "RAW is the factor by which the unreliability grows if the leaf fails, and RRW that by which it shrinks if not.");
        String chance = solved.unreliability() == 0 ? "0%" : Phrases.chance(solved.unreliability());
        return List.of(Section.on(Topic.TREE, "Fault tree")
                .with(new Block.Answer("Fault tree", "Chance of failure: " + chance, finding(), false))
                .saying(method())
                .with(TreeDrawing.of(tree, solved))
                .with(new Block.Charts(
                        List.of(chart),
                        "The chance that " + tree.top()
                                + " has failed. Straight lines join the times that were solved."))
                .with(forPeople())
                .with(new Block.Notes(solved.importance().isEmpty() ? List.of() : legend)));
    }
}
