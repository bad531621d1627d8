package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.cli.internal.study.StudyWriter;
import java.util.List;

/** A finished computation, in the library's types. Nothing is laid out until it is asked for. */
interface Step {
    /** For text, JSON and CSV. */
    Result result(Study study);

    /** For the report. */
    List<Section> sections(Study study);

    /** Puts what it found into the study for the next command. */
    default StudyWriter fill(StudyWriter next) {
        return next;
    }
}
