package dev.wearpath.analysis.internal.display;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts in bins of equal width.
 *
 * @param tops each bin's centre and count
 */
public record Histogram(List<Point> tops, double width) {
    /** Without so many values at each end, where a few far ones would squeeze the rest. */
    public static Histogram of(double[] sorted, int cut, int bins) {
        double low = sorted[cut];
        double width = (sorted[sorted.length - 1 - cut] - low) / bins;
        int[] counts = new int[bins];
        for (int i = cut; i < sorted.length - cut; i++) {
            counts[Math.min(bins - 1, (int) ((sorted[i] - low) / width))]++;
        }
        return new Histogram(
                IntStream.range(0, bins)
                        .mapToObj(i -> new Point(low + (i + 0.5) * width, counts[i]))
                        .toList(),
                width);
    }
}
