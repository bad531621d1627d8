package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.Analysis;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "tree",
        description = {
            "Solve a fault tree, and rank the causes of failure.",
            "STUDY is a study with a 'tree', or a Galileo file whose name ends in .dft."
        },
        footer = {"  wearpath tree examples/brake-tree.yaml", "  wearpath tree examples/pumps.dft --time 1000"})
final class TreeCommand extends StudyCommand {
    @Option(
            names = "--time",
            order = 1,
            paramLabel = "T",
            description = "The horizon. A Galileo file needs it; in a study it replaces tree.horizon.")
    @Nullable
    String time;

    @Override
    Study read() {
        if (!Study.isGalileo(file)) {
            List<String> changes = new ArrayList<>(overrides);
            if (time != null) {
                changes.add("tree.horizon=" + time);
            }
            return Study.read(file, changes);
        }
        if (time == null) {
            throw new InvalidInputException("--time", "A Galileo file gives no horizon.", "Add --time T.");
        }
        return Study.readGalileo(file, time, overrides);
    }

    @Override
    Result compute(Analysis analysis, Study study) {
        return analysis.tree();
    }
}
