package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code validate}. */
final class ValidateReader {
    /** Fewer cannot reach the tails of a 95% interval. */
    private static final int FEWEST_RESAMPLES = 39;

    private static final int MOST_RESAMPLES = 100_000;

    private ValidateReader() {}

    /** Without a sound model, what depends on it goes unchecked; such a study is refused in any case. */
    static Optional<ValidateSection> read(
            Value section, ModelSection form, Optional<DegradationModel> model, Node.Mapping study) {
        ValidateSection defaults = ValidateSection.DEFAULT;
        return section.keys(keys -> {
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
            List<Varied> vary = keys.optional("vary")
                    .map(value -> VaryReader.read(value, form, model))
                    .orElse(defaults.vary());
            Optional<DegradationModel> fitAs =
                    keys.optional("fit_as").flatMap(value -> model.flatMap(it -> FitAsReader.read(value, study, it)));
            Map<String, Double> untilMcse = keys.optional("until_mcse")
                    .flatMap(ValidateReader::untilMcse)
                    .orElse(defaults.untilMcse());
            boolean widths = keys.optional("widths").flatMap(Value::flag).orElse(defaults.widths());
            return Optional.of(new ValidateSection(
                    replicates, estimators, intervals, resamples, quantities, vary, fitAs, untilMcse, widths));
        });
    }

    private static Optional<Map<String, Double>> untilMcse(Value value) {
        if (!(value.node() instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            return value.refuse("No measure is named.", "Give one with its error, as in {coverage: 0.005}.");
        }
        return value.keys(keys -> {
            Map<String, Double> errors = new LinkedHashMap<>();
            for (String measure : ValidateSection.STOPPING_MEASURES) {
                keys.optional(measure).flatMap(Value::positive).ifPresent(error -> errors.put(measure, error));
            }
            return Optional.of(Collections.unmodifiableMap(errors));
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
