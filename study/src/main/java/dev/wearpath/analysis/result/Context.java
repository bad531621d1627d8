package dev.wearpath.analysis.result;

import dev.wearpath.model.Parameters;
import dev.wearpath.study.Study;
import java.util.List;
import java.util.Optional;

/**
 * What a result was computed from.
 *
 * @param fitted the parameters that were fitted to the data, if the study gives none and the analysis needs them
 * @param notes those of the result, each once
 */
public record Context(Study study, long seed, Optional<Parameters> fitted, List<String> notes) {
    /** Keeps each note once. */
    public Context {
        notes = notes.stream().distinct().toList();
    }
}
