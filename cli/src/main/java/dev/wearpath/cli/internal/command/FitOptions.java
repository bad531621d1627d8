package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the data are fitted: the flags that {@code fit} and {@code run} share. Other commands take the defaults. */
final class FitOptions {
    private static final double DEFAULT_LEVEL = 0.95;
    private static final String DEFAULT_ESTIMATOR = "mle";

    @Option(
            names = "--estimator",
            order = 1,
            paramLabel = "NAME",
            description = "mle: maximum likelihood (default). bayes: the posterior under the study's priors."
                    + " ifm: the margins, then the copula. archard: a line through all readings.")
    String estimator = DEFAULT_ESTIMATOR;

    @Option(
            names = "--interval",
            order = 2,
            paramLabel = "NAME",
            description =
                    "calibrated (default up to 30 units), profile (default above), bootstrap (default without a likelihood) or wald.")
    @Nullable
    String interval;

    @Option(
            names = "--level",
            order = 3,
            paramLabel = "P",
            description = "Level of the intervals, and of the requirement's one-sided bound (default: 0.95).")
    double level = DEFAULT_LEVEL;

    /** Refuses bad flags before any time is spent. */
    void check() {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException(
                    "--level", Numbers.exact(level) + " is not between 0 and 1.", "Give a share, such as 0.95.");
        }
        boolean bayes = Methods.estimator("--estimator", estimator) instanceof Bayes;
        if (interval != null) {
            if (bayes && !interval.equals(Bayes.credible().name())) {
                throw new InvalidInputException(
                        "--interval", "Under bayes the intervals come from the posterior.", "Leave --interval out.");
            }
            if (!bayes) {
                Methods.interval("--interval", interval);
            }
        }
    }

    boolean isDefault() {
        return estimator.equals(DEFAULT_ESTIMATOR) && interval == null && level == DEFAULT_LEVEL;
    }

    IntervalMethod interval(Job job, Fit fit) {
        return interval == null ? Methods.defaultInterval(job, fit) : Methods.interval(job, "--interval", interval);
    }
}
