package dev.wearpath.cli.internal.study;

import java.util.List;

/**
 * What a study asks of the Monte Carlo check of a test, with the defaults filled in.
 *
 * @param estimators at least one, each of {@link #ESTIMATORS}
 * @param intervals at least one, each of {@link #INTERVALS}
 * @param resamples the size of a bootstrap within a replicate
 * @param quantities the parameters and targets to measure; empty for all
 */
public record ValidateSection(
        int replicates, List<String> estimators, List<String> intervals, int resamples, List<String> quantities) {
    /** The estimators that a study may name. */
    public static final List<String> ESTIMATORS = List.of("mle", "ifm", "archard", "bayes");

    /** The interval methods that a study may name. */
    public static final List<String> INTERVALS = List.of("wald", "profile", "bootstrap", "calibrated", "credible");

    /** What a study with no such section gets. */
    public static final ValidateSection DEFAULT =
            new ValidateSection(2000, List.of("mle"), List.of("wald"), 199, List.of());
}
