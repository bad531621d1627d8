package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Estimate the parameters and the life targets from the data.",
        footer = {"  wearpath fit examples/brake.yaml", "  wearpath fit examples/brake.yaml --level 0.9 --out fitted"})
final class FitCommand extends StudyCommand {
    @Option(
            names = "--estimator",
            order = 1,
            paramLabel = "NAME",
            description =
                    "mle: maximum likelihood (default); ifm: the margins, then the copula. archard: a line through all readings.")
    String estimator = "mle";

    @Option(
            names = "--interval",
            order = 2,
            paramLabel = "NAME",
            description = "wald: from the observed information (default).")
    String interval = "wald";

    @Option(
            names = "--level",
            order = 3,
            paramLabel = "P",
            description = "Confidence level of the intervals (default: 0.95).")
    double level = FitStep.DEFAULT_LEVEL;

    @Override
    Step compute(Job job) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException(
                    "--level", Numbers.exact(level) + " is not between 0 and 1.", "Give a share, such as 0.95.");
        }
        return FitStep.of(
                job, Methods.estimator("--estimator", estimator), Methods.interval("--interval", interval), level);
    }
}
