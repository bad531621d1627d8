package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.study.Study;
import dev.wearpath.tree.TreeResult;
import java.util.ArrayList;
import java.util.List;

/** A solved tree's tables. Programs get every row, and people the first causes and the top event's intervals. */
final class TreeTables {
    private static final int MOST_SHOWN = 20;
    private static final Column EVENT = Column.of("event", "Event");
    private static final Column INTERVAL = Column.of("interval", "Interval");
    private static final Column PROBABILITY = Column.of("probability", "Probability");
    private static final Column POSTERIOR = Column.of("posterior", "Posterior");

    private TreeTables() {}

    static List<Table> all(Study study, TreeStep step) {
        TreeResult solved = step.solved();
        List<Table> tables = new ArrayList<>(List.of(importance(solved), intervals(solved), curve(solved)));
        Table degrees = degrees(solved);
        if (!degrees.rows().isEmpty()) {
            tables.add(degrees);
        }
        tables.addAll(forPeople(study, step));
        return tables;
    }

    static List<Table> forPeople(Study study, TreeStep step) {
        List<Table> tables = new ArrayList<>();
        Table all = importance(step.solved());
        int count = all.rows().size();
        if (count > 0) {
            String title = count > MOST_SHOWN
                    ? "The first " + MOST_SHOWN + " of " + count + " causes (--json and --out give all)"
                    : "Causes, by posterior";
            tables.add(new Table("", title, all.columns(), all.rows().subList(0, Math.min(count, MOST_SHOWN))));
        }
        step.section().intervals().filter(it -> it <= MOST_SHOWN).ifPresent(it -> tables.add(top(study, step, it)));
        return tables;
    }

    private static Table top(Study study, TreeStep step, int intervals) {
        double width = step.section().horizon() / intervals;
        return new Table(
                "",
                "When " + step.tree().top() + " fails",
                List.of(INTERVAL, new Column("", "Until", Labels.units(study).times()), PROBABILITY, POSTERIOR),
                step.solved().intervals().stream()
                        .filter(row -> row.event().equals(step.tree().top()) && row.interval() <= intervals)
                        .map(row -> List.of(
                                Cell.count(row.interval()),
                                new Cell.Real(row.interval() * width, time -> Words.number(time, 6)),
                                Cell.probability(row.probability()),
                                Cell.probability(row.posterior())))
                        .toList());
    }

    private static Table importance(TreeResult solved) {
        return new Table(
                "importance",
                "",
                List.of(
                        EVENT,
                        PROBABILITY,
                        POSTERIOR,
                        Column.of("birnbaum", "Birnbaum"),
                        Column.of("criticality", "Criticality"),
                        Column.of("raw", "RAW"),
                        Column.of("rrw", "RRW")),
                solved.importance().stream()
                        .map(row -> List.of(
                                Cell.of(row.event()),
                                Cell.probability(row.probability()),
                                Cell.probability(row.posterior()),
                                Cell.number(row.birnbaum()),
                                Cell.number(row.criticality()),
                                Cell.number(row.raw()),
                                Cell.number(row.rrw())))
                        .toList());
    }

    private static Table intervals(TreeResult solved) {
        return new Table(
                "intervals",
                "",
                List.of(EVENT, INTERVAL, PROBABILITY, POSTERIOR),
                solved.intervals().stream()
                        .map(row -> List.of(
                                Cell.of(row.event()),
                                Cell.count(row.interval()),
                                Cell.probability(row.probability()),
                                Cell.probability(row.posterior())))
                        .toList());
    }

    private static Table degrees(TreeResult solved) {
        return new Table(
                "degrees",
                "",
                List.of(EVENT, INTERVAL, Column.data("degree"), PROBABILITY, POSTERIOR),
                solved.intervals().stream()
                        .flatMap(row -> row.degrees().stream()
                                .map(part -> List.of(
                                        Cell.of(row.event()),
                                        Cell.count(row.interval()),
                                        Cell.exact(part.degree()),
                                        Cell.probability(part.probability()),
                                        Cell.probability(part.posterior()))))
                        .toList());
    }

    private static Table curve(TreeResult solved) {
        return new Table(
                "curve",
                "",
                List.of(Column.data("time"), Column.data("unreliability")),
                solved.curve().stream()
                        .map(point -> List.of(Cell.exact(point.time()), Cell.probability(point.unreliability())))
                        .toList());
    }
}
