package dev.wearpath.analysis.result;

import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.List;

/** What an analysis found. Only Wearpath implements this. */
public interface Result {
    /** What it was computed from. */
    Context context();

    /** What was assumed, is missing or is approximate, as sentences. Show them with the numbers. */
    default List<String> notes() {
        return context().notes();
    }

    /** Reasons not to rely on it as it stands. */
    default List<String> warnings() {
        return List.of();
    }

    /** The study with this result filled in, ready for the next analysis, once the result's files are in a folder. */
    default Study nextStudy(Path folder) {
        return context()
                .fitted()
                .map(context().study()::withParameters)
                .orElse(context().study());
    }
}
