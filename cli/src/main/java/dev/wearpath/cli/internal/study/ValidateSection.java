package dev.wearpath.cli.internal.study;

import java.util.List;

/**
 * What a study asks of the Monte Carlo check of a test, with the defaults filled in.
 *
 * @param estimators at least one, each of {@link #ESTIMATORS}
 * @param intervals at least one, each of {@link #INTERVALS}
 */
public record ValidateSection(int replicates, List<String> estimators, List<String> intervals) {
    /** The estimators that a study may name. */
    public static final List<String> ESTIMATORS = List.of("mle", "ifm", "archard");

    /** The interval methods that a study may name. */
    public static final List<String> INTERVALS = List.of("wald");

    /** What a study with no such section gets. */
    public static final ValidateSection DEFAULT = new ValidateSection(2000, List.of("mle"), List.of("wald"));
}
