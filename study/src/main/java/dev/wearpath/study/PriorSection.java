package dev.wearpath.study;

import dev.wearpath.bayes.Prior;
import dev.wearpath.bayes.Priors;
import dev.wearpath.model.DegradationModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads {@code priors}. */
final class PriorSection {
    private PriorSection() {}

    /** Without a model, only the laws are checked. */
    static Optional<Priors> read(Value section, Optional<DegradationModel> model) {
        return section.entries()
                .map(entries -> {
                    Map<String, Prior> laws = new LinkedHashMap<>();
                    entries.forEach((name, value) -> value.text()
                            .flatMap(text -> value.attempt(() -> Prior.parse(text)))
                            .ifPresent(prior -> laws.put(name, prior)));
                    return Priors.of(laws);
                })
                .flatMap(priors -> section.attempt(() -> {
                    model.ifPresent(priors::check);
                    return priors;
                }));
    }
}
