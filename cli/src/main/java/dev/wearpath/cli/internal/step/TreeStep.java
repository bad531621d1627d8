package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.report.TreeReport;
import dev.wearpath.study.Study;
import dev.wearpath.study.TreeSection;
import dev.wearpath.tree.Evidence;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.TreeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A study's fault tree, solved. */
public record TreeStep(TreeSection section, FaultTree tree, TreeResult solved, boolean fitted) implements Step {
    public static TreeStep of(Job job) {
        TreeSection section = job.study()
                .tree()
                .orElseThrow(() -> new InvalidInputException(
                        "tree",
                        "The study has no tree.",
                        "Add 'tree' with its 'top', 'horizon', 'events' and 'gates'."));
        FaultTree tree = section.build(section.needsParameters() ? Optional.of(job.parameters()) : Optional.empty());
        TreeResult solved = section.intervals()
                .map(count -> tree.byIntervals(section.horizon(), count, section.evidence()))
                .orElseGet(() -> inContinuousTime(tree, section));
        return new TreeStep(
                section,
                tree,
                solved,
                section.needsParameters() && job.fitInUse().isPresent());
    }

    private static TreeResult inContinuousTime(FaultTree tree, TreeSection section) {
        if (!section.evidence().isEmpty()) {
            throw new InvalidInputException(
                    "tree.evidence", "Evidence needs time to be cut into intervals.", "Give the tree its 'intervals'.");
        }
        return tree.inContinuousTime(section.horizon());
    }

    @Override
    public Result result(Study study) {
        List<String> answer = List.of(chance(study) + cause(), method());
        List<String> notes = new ArrayList<>(solved.notes());
        if (fitted) {
            notes.add("The tree takes the fitted parameters as exact: its error leaves out their uncertainty.");
        }
        return new Result(
                "tree",
                "Fault tree",
                answer,
                TreeTables.all(study, this),
                List.of(
                        value("top", Cell.of(tree.top())),
                        value("horizon", Cell.exact(section.horizon())),
                        value("unreliability", Cell.probability(solved.unreliability())),
                        value("method", Cell.of(solved.method())),
                        value("error", Cell.number(solved.error()))),
                List.of(),
                notes);
    }

    private static Result.Value value(String key, Cell cell) {
        return new Result.Value(Column.data(key), cell);
    }

    private String chance(Study study) {
        String given = section.evidence().isEmpty()
                ? ""
                : section.evidence().stream()
                        .map(TreeStep::words)
                        .collect(Collectors.joining(" and ", "Given that ", ", "));
        return given + tree.top() + " fails by " + (study.timeUnit().isEmpty() ? "time " : "")
                + Labels.time(study, section.horizon()) + " with probability "
                + Numbers.probability(solved.unreliability()) + ".";
    }

    private static String words(Evidence evidence) {
        if (evidence instanceof Evidence.FailedIn failed) {
            return failed.event() + " failed in interval " + failed.interval();
        }
        return evidence.event() + (evidence instanceof Evidence.Failed ? " failed" : " survived");
    }

    private String cause() {
        return solved.importance().stream()
                .findFirst()
                .map(first -> " If it does, no leaf is likelier to have failed than " + first.event() + " (posterior "
                        + Numbers.probability(first.posterior()) + ").")
                .orElse("");
    }

    private String method() {
        return "Method: " + solved.method() + ". "
                + (solved.error() == 0
                        ? "Its only error is rounding."
                        : "Its error is about " + Numbers.of(solved.error(), 2) + ".");
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(TreeReport.of(
                tree,
                solved,
                chance(study) + cause(),
                method(),
                TreeTables.forPeople(study, this),
                Labels.units(study)));
    }
}
