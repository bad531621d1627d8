package dev.wearpath.bayes.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The draws of a run. Its arrays must not be changed.
 *
 * @param values natural values, by parameter, chain and draw
 */
public record Sample(List<double[][]> values, int divergences, List<String> warnings) {
    public int chains() {
        return of(0).length;
    }

    public int length() {
        return of(0)[0].length;
    }

    public double[][] of(int slot) {
        return values.get(slot);
    }

    public double[] at(int chain, int index) {
        return values.stream().mapToDouble(v -> v[chain][index]).toArray();
    }

    public double[] medians() {
        return values.stream()
                .mapToDouble(v -> new Convergence(v).quantile(0.5))
                .toArray();
    }

    public double[][] map(ToDoubleFunction<double[]> function) {
        return IntStream.range(0, chains())
                .mapToObj(c -> IntStream.range(0, length())
                        .mapToDouble(i -> function.applyAsDouble(at(c, i)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
