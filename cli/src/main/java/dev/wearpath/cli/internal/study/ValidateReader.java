package dev.wearpath.cli.internal.study;

import java.util.List;
import java.util.Optional;

/** Reads {@code validate}. */
final class ValidateReader {
    private ValidateReader() {}

    static Optional<ValidateSection> read(Value section) {
        ValidateSection defaults = ValidateSection.DEFAULT;
        return section.keys(keys -> {
            keys.unsupported("resamples", "vary", "fit_as");
            int replicates = keys.optional("replicates").flatMap(Value::count).orElse(defaults.replicates());
            List<String> estimators = keys.optional("estimators")
                    .flatMap(list -> list.distinctList(item -> item.choice(ValidateSection.ESTIMATORS, "bayes")))
                    .orElse(defaults.estimators());
            List<String> intervals = keys.optional("intervals")
                    .flatMap(list -> list.distinctList(
                            item -> item.choice(ValidateSection.INTERVALS, "profile", "bootstrap", "calibrated")))
                    .orElse(defaults.intervals());
            return Optional.of(new ValidateSection(replicates, estimators, intervals));
        });
    }
}
