package dev.wearpath.analysis.internal.chart;

import dev.wearpath.Quantity;
import dev.wearpath.analysis.internal.display.Histogram;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.analysis.result.FitResult;
import dev.wearpath.analysis.result.FitResult.Sampling;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.bayes.PriorInForce;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers behind a posterior's charts.
 *
 * @param draws of the parameters, then of the targets
 * @param marginals for each parameter
 * @param sensitivity the posterior sampled again, under other priors by their names
 */
public record Chains(List<Draws> draws, List<Marginal> marginals, Attempt<Map<String, Sampling>> sensitivity) {
    private static final int LAGS = 20;
    private static final int BINS = 36;

    /** The share of the draws that is left out at each end of a histogram. */
    private static final double TAIL = 0.002;

    /** A quantity's draws by chain. The k-th belongs to the parameters' draw k × thinning. */
    public record Draws(String name, int thinning, List<double[]> chains) {}

    /** Both densities are scaled to their peak in view: a vague prior's own height would be lost on the axis. */
    public record Marginal(
            PriorInForce prior, List<Point> autocorrelation, Histogram posterior, List<Point> priorDensity) {}

    /** What a fit's result says of its posterior. */
    public static Sampling summarize(
            Posterior posterior, List<Target> targets, Optional<Requirement> requirement, double level) {
        OptionalDouble probability = requirement.stream()
                .mapToDouble(it -> it.isMinimum()
                        ? posterior.probabilityAtLeast(it.target(), it.limit())
                        : posterior.probabilityAtMost(it.target(), it.limit()))
                .findAny();
        return new Sampling(
                posterior.chains(),
                posterior.drawsPerChain(),
                posterior.priors(),
                quantities(posterior, targets)
                        .map(it -> posterior.summary(it, level))
                        .toList(),
                probability,
                posterior.warnings());
    }

    private static Stream<Quantity> quantities(Posterior posterior, List<Target> targets) {
        return Stream.concat(posterior.priors().stream().map(PriorInForce::parameter), targets.stream());
    }

    static Chains of(Posterior posterior, FitResult result) {
        Optional<Requirement> requirement = result.context().study().requirement();
        return new Chains(
                quantities(posterior, result.targets())
                        .map(it -> new Draws(it.name(), posterior.thinning(it), List.of(posterior.draws(it))))
                        .toList(),
                posterior.priors().stream()
                        .map(prior -> marginal(posterior, prior))
                        .toList(),
                Attempt.when(true, () -> {
                    Map<String, Sampling> others = new LinkedHashMap<>();
                    posterior
                            .sensitivity()
                            .forEach(it -> others.put(
                                    it.name(),
                                    summarize(
                                            it.posterior(),
                                            result.targets(),
                                            requirement,
                                            result.confidence().level())));
                    return others;
                }));
    }

    private static Marginal marginal(Posterior posterior, PriorInForce prior) {
        double[][] chains = posterior.draws(prior.parameter());
        List<Point> autocorrelation = IntStream.rangeClosed(0, Math.min(LAGS, chains[0].length - 1))
                .mapToObj(lag -> new Point(lag, correlation(chains, lag)))
                .toList();
        double[] sorted = Arrays.stream(posterior.draws(prior))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        Histogram counts = Histogram.of(sorted, (int) (TAIL * sorted.length), BINS);
        double most = counts.tops().stream().mapToDouble(Point::y).max().orElseThrow();
        double peak = counts.tops().stream()
                .mapToDouble(top -> prior.prior().logDensity(top.x()))
                .max()
                .orElseThrow();
        return new Marginal(
                prior,
                autocorrelation,
                new Histogram(
                        counts.tops().stream()
                                .map(top -> new Point(top.x(), top.y() / most))
                                .toList(),
                        counts.width()),
                counts.tops().stream()
                        .map(top -> new Point(top.x(), Math.exp(prior.prior().logDensity(top.x()) - peak)))
                        .toList());
    }

    /** About the mean of all chains, so that chains which sit apart show as correlated. */
    private static double correlation(double[][] chains, int lag) {
        double mean =
                Arrays.stream(chains).flatMapToDouble(Arrays::stream).average().orElseThrow();
        double products = 0;
        double squares = 0;
        for (double[] chain : chains) {
            for (int i = 0; i < chain.length; i++) {
                squares += (chain[i] - mean) * (chain[i] - mean);
                products += i < lag ? 0 : (chain[i] - mean) * (chain[i - lag] - mean);
            }
        }
        return products / squares;
    }
}
