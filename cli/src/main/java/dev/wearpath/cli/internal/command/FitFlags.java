package dev.wearpath.cli.internal.command;

import dev.wearpath.analysis.Analysis;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that {@code fit} and {@code run} share. Other commands fit with the defaults. */
final class FitFlags {
    @Option(
            names = "--estimator",
            order = 1,
            paramLabel = "NAME",
            description = "mle: maximum likelihood (default). bayes: the posterior under the study's priors."
                    + " ifm: the margins, then the copula. archard: a line through all readings.")
    String estimator = "mle";

    @Option(
            names = "--interval",
            order = 2,
            paramLabel = "NAME",
            description = "calibrated (default up to 30 units), profile (default above), bootstrap (default without a"
                    + " likelihood) or wald.")
    Optional<String> interval = Optional.empty();

    @Option(
            names = "--level",
            order = 3,
            paramLabel = "P",
            description = "Level of the intervals, and of the requirement's one-sided bound (default: 0.95).")
    double level = 0.95;

    Analysis applyTo(Analysis analysis) {
        Analysis fitting = analysis.level(level).estimator(estimator);
        return interval.map(fitting::interval).orElse(fitting);
    }
}
