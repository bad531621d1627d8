package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.report.Mark.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The pictures of one parameter's draws, given as a row for each chain. */
final class ChainCharts {
    private static final int TRACE_POINTS = 250;
    private static final int LAGS = 20;
    private static final int BINS = 36;
    /** Left out at each end of a histogram, where a few far draws would squeeze the rest. */
    private static final double TAIL = 0.002;

    private ChainCharts() {}

    static Chart trace(String name, String unit, double[][] chains) {
        List<Mark> marks = new ArrayList<>();
        for (int c = 0; c < chains.length; c++) {
            double[] chain = chains[c];
            int step = Math.max(1, chain.length / TRACE_POINTS);
            marks.add(Mark.line(
                            "",
                            Ink.series(c),
                            IntStream.iterate(0, i -> i < chain.length, i -> i + step)
                                    .mapToObj(i -> new Point(i + 1, chain[i]))
                                    .toList())
                    .with(Mark.Stroke.FAINT));
        }
        return new Chart(name + ": trace", Axis.count("Draw"), Axis.linear(Units.bracket("Value", unit)), marks);
    }

    static Chart autocorrelation(List<String> names, List<double[][]> draws) {
        List<Mark> marks = new ArrayList<>();
        for (int p = 0; p < names.size(); p++) {
            double[][] chains = draws.get(p);
            marks.add(Mark.line(
                            names.get(p),
                            Ink.series(p),
                            IntStream.rangeClosed(0, Math.min(LAGS, chains[0].length - 1))
                                    .mapToObj(lag -> new Point(lag, correlation(chains, lag)))
                                    .toList())
                    .with(p < Ink.SERIES ? Mark.Stroke.SOLID : Mark.Stroke.DASHED));
        }
        return new Chart(
                "Autocorrelation",
                Axis.count("Lag (draws)"),
                Axis.linear("Correlation").to(1),
                marks);
    }

    /** About the mean of all chains, so that chains which sit apart show as correlated. */
    static double correlation(double[][] chains, int lag) {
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

    /** Both curves are scaled to their peak in view: a vague prior's own height would be lost on the axis. */
    static Chart priorAndPosterior(String name, String unit, double[][] chains, DoubleUnaryOperator logPrior) {
        double[] sorted =
                Arrays.stream(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
        int cut = (int) (TAIL * sorted.length);
        double low = sorted[cut];
        double width = (sorted[sorted.length - 1 - cut] - low) / BINS;
        int[] counts = new int[BINS];
        for (int i = cut; i < sorted.length - cut; i++) {
            counts[Math.min(BINS - 1, (int) ((sorted[i] - low) / width))]++;
        }
        double most = Arrays.stream(counts).max().orElseThrow();
        double[] centres = IntStream.range(0, BINS)
                .mapToDouble(i -> low + (i + 0.5) * width)
                .toArray();
        double peak = Arrays.stream(centres).map(logPrior).max().orElseThrow();
        return new Chart(
                name,
                Axis.linear(Units.bracket("Value", unit)),
                Axis.linear("Relative density").from(0).to(1),
                List.of(
                        Mark.bars(
                                "Posterior",
                                Ink.SKY,
                                IntStream.range(0, BINS)
                                        .mapToObj(i -> new Point(centres[i], counts[i] / most))
                                        .toList(),
                                width),
                        Mark.line(
                                "Prior",
                                Ink.VERMILION,
                                Arrays.stream(centres)
                                        .mapToObj(x -> new Point(x, Math.exp(logPrior.applyAsDouble(x) - peak)))
                                        .toList())));
    }
}
