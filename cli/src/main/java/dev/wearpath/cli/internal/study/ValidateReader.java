package dev.wearpath.cli.internal.study;

import java.util.List;
import java.util.Optional;

/** Reads {@code validate}. */
final class ValidateReader {
    /** Fewer cannot reach the tails of a 95% interval. */
    private static final int FEWEST_RESAMPLES = 39;

    private static final int MOST_RESAMPLES = 100_000;

    private ValidateReader() {}

    static Optional<ValidateSection> read(Value section) {
        ValidateSection defaults = ValidateSection.DEFAULT;
        return section.keys(keys -> {
            keys.unsupported("vary", "fit_as");
            int replicates = keys.optional("replicates").flatMap(Value::count).orElse(defaults.replicates());
            List<String> estimators = keys.optional("estimators")
                    .flatMap(list -> list.distinctList(item -> item.choice(ValidateSection.ESTIMATORS)))
                    .orElse(defaults.estimators());
            List<String> intervals = keys.optional("intervals")
                    .flatMap(list -> list.distinctList(item -> item.choice(ValidateSection.INTERVALS)))
                    .orElse(defaults.intervals());
            int resamples = keys.optional("resamples")
                    .flatMap(ValidateReader::resamples)
                    .orElse(defaults.resamples());
            List<String> quantities = keys.optional("quantities")
                    .flatMap(list -> list.distinctList(Value::text))
                    .orElse(defaults.quantities());
            return Optional.of(new ValidateSection(replicates, estimators, intervals, resamples, quantities));
        });
    }

    private static Optional<Integer> resamples(Value value) {
        return value.count()
                .flatMap(count -> count >= FEWEST_RESAMPLES && count <= MOST_RESAMPLES
                        ? Optional.of(count)
                        : value.refuse(
                                "A bootstrap cannot have " + count + " resamples.",
                                "Give a number from " + FEWEST_RESAMPLES + " to " + MOST_RESAMPLES + ", such as 199."));
    }
}
