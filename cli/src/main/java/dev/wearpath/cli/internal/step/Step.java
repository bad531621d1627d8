package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.study.Study;
import java.util.List;

/** A finished computation, in the library's types. Nothing is laid out until it is asked for. */
public interface Step {
    /** For text, JSON and CSV. */
    Result result(Study study);

    /** For the report. */
    List<Section> sections(Study study);

    /** Reasons not to trust the result. They go to standard error when a program reads the output. */
    default List<String> warnings() {
        return List.of();
    }

    /** Tables that are too long for anything but their own CSV files. */
    default List<Table> bulkTables() {
        return List.of();
    }

    /** Puts what it found into the study for the next command. */
    default Study fill(Study next) {
        return next;
    }
}
