package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.study.Study;
import java.util.List;

/** A run of a study that has only a tree. Its result has the shape of any other run's. */
record TreeRunStep(TreeStep tree) implements Step {
    @Override
    public Result result(Study study) {
        Result part = tree.result(study);
        return new Result("run", study.title(), part.answer(), List.of(), List.of(), List.of(part), List.of());
    }

    @Override
    public List<Section> sections(Study study) {
        return tree.sections(study);
    }
}
