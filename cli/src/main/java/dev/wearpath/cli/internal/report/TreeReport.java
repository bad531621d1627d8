package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Leaf;
import dev.wearpath.tree.TreeResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A fault tree's part of the report: the drawing, the unreliability over time, and the causes. */
public final class TreeReport {
    private TreeReport() {}

    /** The finding and the method are sentences, and the tables are those that people see. */
    public static Section of(
            FaultTree tree, TreeResult solved, String finding, String method, List<Table> tables, Units units) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(method), drawing(tree, solved)));
        List<Point> curve = solved.curve().stream()
                .map(it -> new Point(it.time(), it.unreliability()))
                .toList();
        List<Mark> marks = new ArrayList<>(List.of(Mark.line("", Ink.BLUE, curve)));
        if (!solved.intervals().isEmpty()) {
            marks.add(Mark.points("", Ink.BLUE, curve));
        }
        Axis time = Axis.linear(units.timed("Time")).from(0);
        blocks.add(new Block.Charts(
                List.of(new Chart(
                        "Unreliability over time",
                        time,
                        Axis.linear("Unreliability").from(0),
                        marks)),
                "The chance that " + tree.top() + " has failed. Straight lines join the times that were solved."));
        tables.forEach(table -> blocks.add(Block.Table.of(table)));
        if (!solved.importance().isEmpty()) {
            blocks.add(new Block.Notes(List.of(
                    "Birnbaum is how much a leaf's failure raises the unreliability, and criticality the share of the"
                            + " unreliability that goes if the leaf survives.",
                    "RAW is the factor by which the unreliability grows if the leaf fails, and RRW that by which it"
                            + " shrinks if not.")));
        }
        String chance = solved.unreliability() == 0 ? "0%" : Phrases.chance(solved.unreliability());
        return new Section(
                Topic.TREE,
                "Fault tree",
                List.of(new Answer("Fault tree", "Chance of failure: " + chance, finding, false)),
                blocks);
    }

    private static Block drawing(FaultTree tree, TreeResult solved) {
        Map<String, Double> posteriors = posteriors(tree, solved);
        Map<String, TreeDrawing.Event> events = new HashMap<>();
        Set<String> inputs = new HashSet<>(Set.of(tree.top()));
        tree.leaves()
                .forEach((name, leaf) -> events.put(
                        name, new TreeDrawing.Event(kind(leaf), List.of(), posteriors.getOrDefault(name, Double.NaN))));
        tree.gates().forEach((name, gate) -> {
            inputs.addAll(gate.inputs());
            events.put(
                    name, new TreeDrawing.Event(kind(gate), gate.inputs(), posteriors.getOrDefault(name, Double.NaN)));
        });
        // An fdep or a seq acts on the tree without standing under its top.
        List<String> roots = new ArrayList<>(List.of(tree.top()));
        tree.gates().keySet().stream().filter(name -> !inputs.contains(name)).forEach(roots::add);
        return TreeDrawing.of(events, roots);
    }

    private static Map<String, Double> posteriors(FaultTree tree, TreeResult solved) {
        int survives = solved.intervals().stream()
                .mapToInt(TreeResult.IntervalRow::interval)
                .max()
                .orElse(0);
        Map<String, Double> posteriors = new HashMap<>();
        for (TreeResult.IntervalRow row : solved.intervals()) {
            Double posterior = row.posterior();
            if (posterior != null && row.interval() < survives) {
                posteriors.merge(row.event(), posterior, Double::sum);
            }
        }
        solved.importance().forEach(row -> posteriors.put(row.event(), row.posterior()));
        if (solved.unreliability() > 0) {
            posteriors.put(tree.top(), 1.0);
        }
        return posteriors;
    }

    private static String kind(Leaf leaf) {
        if (leaf instanceof Leaf.Graded graded) {
            return kind(graded.onset());
        }
        if (leaf instanceof Leaf.Degrading) {
            return "indicator";
        }
        if (leaf instanceof Leaf.Weibull) {
            return "Weibull";
        }
        return leaf instanceof Leaf.Exponential ? "exponential" : "probability";
    }

    private static String kind(Gate gate) {
        if (gate instanceof Gate.Vote vote) {
            return vote.atLeast() + " of " + vote.inputs().size();
        }
        if (gate instanceof Gate.Spare spare) {
            return Words.key(spare.standby()) + " spare";
        }
        return gate instanceof Gate.Table
                ? "rules"
                : gate.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }
}
