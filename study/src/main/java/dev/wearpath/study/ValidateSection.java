package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a study asks of the Monte Carlo check of a test, with the defaults filled in.
 *
 * @param estimators at least one, each of {@link #ESTIMATORS}
 * @param intervals at least one, each of {@link #INTERVALS}
 * @param resamples the size of a bootstrap within a replicate
 * @param quantities the parameters and targets to measure; empty for all
 * @param vary the keys whose every combination is a scenario; empty for one scenario
 * @param fitAs the model to fit, if it is not the true one
 * @param untilMcse the Monte Carlo standard error, by measure, at which to stop before {@code replicates}
 * @param widths whether intervals find their limits even where a test of the truth would do for coverage
 */
public record ValidateSection(
        int replicates,
        List<String> estimators,
        List<String> intervals,
        int resamples,
        List<String> quantities,
        List<Varied> vary,
        Optional<DegradationModel> fitAs,
        Map<String, Double> untilMcse,
        boolean widths) {
    /** The estimators that a study may name. */
    public static final List<String> ESTIMATORS = List.of("mle", "ifm", "archard", "bayes");

    /** The interval methods that a study may name. */
    public static final List<String> INTERVALS = List.of("wald", "profile", "bootstrap", "calibrated", "credible");

    /** The measures that {@code until_mcse} may name. */
    public static final List<String> STOPPING_MEASURES = List.of(
            "bias",
            "relative_bias",
            "empirical_se",
            "model_se",
            "mse",
            "rmse",
            "coverage",
            "miss_below",
            "miss_above",
            "bias_eliminated_coverage",
            "width",
            "relative_precision");

    /** What a study with no such section gets. */
    public static final ValidateSection DEFAULT = new ValidateSection(
            2000, List.of("mle"), List.of("wald"), 199, List.of(), List.of(), Optional.empty(), Map.of(), false);
}
