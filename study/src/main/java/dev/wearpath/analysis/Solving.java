package dev.wearpath.analysis;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.result.FaultTreeResult;
import dev.wearpath.study.TreeSection;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.TreeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves the study's fault tree. */
final class Solving {
    private Solving() {}

    static FaultTreeResult tree(Job job) {
        TreeSection section = job.study
                .tree()
                .orElseThrow(() -> new InvalidInputException(
                        "tree",
                        "The study has no tree.",
                        "Add 'tree' with its 'top', 'horizon', 'events' and 'gates'."));
        FaultTree tree = section.build(section.needsParameters() ? Optional.of(job.parameters()) : Optional.empty());
        if (section.intervals().isEmpty() && !section.evidence().isEmpty()) {
            throw new InvalidInputException(
                    "tree.evidence", "Evidence needs time to be cut into intervals.", "Give the tree its 'intervals'.");
        }
        TreeResult solution = section.intervals()
                .map(count -> tree.byIntervals(section.horizon(), count, section.evidence()))
                .orElseGet(() -> tree.inContinuousTime(section.horizon()));
        List<String> notes = new ArrayList<>(solution.notes());
        if (section.needsParameters() && job.fitInUse().isPresent()) {
            notes.add("The tree takes the fitted parameters as exact: its error leaves out their uncertainty.");
        }
        return new FaultTreeResult(job.context(notes), tree, solution);
    }
}
