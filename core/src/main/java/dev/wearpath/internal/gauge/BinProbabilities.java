package dev.wearpath.internal.gauge;

import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.internal.process.Increment;

/**
 * The chances that one increment carries the level into each of a row of bins, over a common factor, with their
 * derivatives with respect to the increment's mean and variance. From a point they are first differences of the
 * distribution function; from anywhere in a bin, second differences of its integral.
 */
final class BinProbabilities {
    /** The law of an increment, with lengths counted in cells of the gauge. */
    record Law(Increment increment, double mean, double variance) {}

    /** What differs between a start at a point and one that is spread over a bin. */
    private enum From {
        POINT(new double[] {-1, 1}, Math.sqrt(0.15), 5.0 / 18),
        BIN(new double[] {1, -2, 1}, Math.sqrt(0.4), 5.0 / 24);

        @SuppressWarnings("ImmutableEnumChecker") // never changed
        final double[] difference;

        // The outer nodes, in bins, of Gauss's three-point rule for a flat or a triangular weight.
        final double node;
        final double weight;

        From(double[] difference, double node, double weight) {
            this.difference = difference;
            this.node = node;
            this.weight = weight;
        }
    }

    /** Where the density changes over no fewer bins than this, differences cancel and Gauss's rule is exact. */
    private static final double SMOOTH = 40;

    private static final double LOG_STEP = 4e-3;

    final double logFactor;
    final double[] chance;
    final double[] byMean;
    final double[] byVariance;

    private BinProbabilities(double logFactor, int count) {
        this.logFactor = logFactor;
        chance = new double[count];
        byMean = new double[count];
        byVariance = new double[count];
    }

    /** From a point that lies {@code gap} below a cell, into each of that cell's bins. */
    static BinProbabilities fromPoint(Law law, double gap, int bins) {
        return of(From.POINT, law, gap, bins, bins);
    }

    /** From bin i of one cell into bin j of the one so many cells on, at index j − i + bins − 1. */
    static BinProbabilities fromBin(Law law, double cells, int bins) {
        return of(From.BIN, law, cells - 1, bins, 2 * bins - 1);
    }

    /** The same for bins of twice the width. */
    BinProbabilities coarser(boolean fromPoint) {
        double[] weights = fromPoint ? new double[] {1, 1} : new double[] {0.5, 1, 0.5};
        BinProbabilities wide = new BinProbabilities(logFactor, chance.length / 2);
        for (int i = 0; i < wide.chance.length; i++) {
            for (int t = 0; t < weights.length; t++) {
                wide.chance[i] += weights[t] * chance[2 * i + t];
                wide.byMean[i] += weights[t] * byMean[2 * i + t];
                wide.byVariance[i] += weights[t] * byVariance[2 * i + t];
            }
        }
        return wide;
    }

    private static BinProbabilities of(From from, Law law, double first, int bins, int count) {
        double width = 1.0 / bins;
        double last = first + (from == From.BIN ? 2 : 1);
        return isSmooth(law, first, width) && isSmooth(law, last, width)
                ? byQuadrature(from, law, first, width, count)
                : byDifferences(from, law, first, width, count);
    }

    private static boolean isSmooth(Law law, double x, double width) {
        Increment increment = law.increment;
        double reach = SMOOTH * width;
        return x > reach
                && law.variance > reach * reach
                && Math.abs(increment.logDensity(x + width, law.mean, law.variance)
                                - increment.logDensity(x, law.mean, law.variance))
                        < 4 / SMOOTH;
    }

    private static BinProbabilities byQuadrature(From from, Law law, double first, double width, int count) {
        Increment increment = law.increment;
        double middle = first + width * (from.difference.length - 1) / 2;
        BinProbabilities row = new BinProbabilities(increment.logDensity(middle, law.mean, law.variance), count);
        double[] slopes = new double[2];
        for (int i = 0; i < count; i++) {
            for (int side = -1; side <= 1; side++) {
                double x = middle + (i + side * from.node) * width;
                double log = increment.logDensity(x, law.mean, law.variance, slopes);
                double term = width * (side == 0 ? 1 - 2 * from.weight : from.weight) * Math.exp(log - row.logFactor);
                row.chance[i] += term;
                row.byMean[i] += term * slopes[0];
                row.byVariance[i] += term * slopes[1];
            }
        }
        return row;
    }

    /** Each edge is taken in its nearer tail, and what that leaves out is added where the bins straddle the mean. */
    private static BinProbabilities byDifferences(From from, Law law, double first, double width, int count) {
        int edges = count + from.difference.length - 1;
        double nearest = Math.max(first, Math.min(law.mean, first + (edges - 1) * width));
        BinProbabilities row = new BinProbabilities(nearest == law.mean ? 0 : logTail(from, law, nearest, 0), count);
        double[][] tails = new double[edges][];
        for (int e = 0; e < edges; e++) {
            tails[e] = tail(from, law, first + e * width, row.logFactor);
        }
        for (int i = 0; i < count; i++) {
            boolean straddles =
                    first + i * width < law.mean && first + (i + from.difference.length - 1) * width >= law.mean;
            for (int t = 0; t < from.difference.length; t++) {
                double weight = from.difference[t] / (from == From.BIN ? width : 1);
                double excess = first + (i + t) * width - law.mean;
                row.chance[i] += weight * tails[i + t][0];
                row.byMean[i] += weight * tails[i + t][1];
                row.byVariance[i] += weight * tails[i + t][2];
                if (straddles && excess >= 0) {
                    double scaled = weight * Math.exp(-row.logFactor);
                    row.chance[i] += from == From.BIN ? scaled * excess : scaled;
                    row.byMean[i] -= from == From.BIN ? scaled : 0;
                }
            }
            row.chance[i] = Math.max(0, row.chance[i]);
        }
        return row;
    }

    /** F or F − 1, or the integral of the nearer tail; then its two derivatives. */
    private static double[] tail(From from, Law law, double x, double logFactor) {
        double size = x > 0 ? Math.exp(logTail(from, law, x, 0) - logFactor) : 0;
        if (size == 0) {
            return new double[3];
        }
        int side = x < law.mean ? 1 : -1;
        double value = from == From.POINT ? side * size : size;
        // The gamma law has no closed derivative in its shape.
        double near = logTail(from, law, x, LOG_STEP) - logTail(from, law, x, -LOG_STEP);
        double far = logTail(from, law, x, 2 * LOG_STEP) - logTail(from, law, x, -2 * LOG_STEP);
        double byLogVariance = value * (8 * near - far) / (12 * LOG_STEP);
        // The law is a scale family, which gives the derivative in the mean.
        double byLogScale = from == From.POINT
                ? -x * Math.exp(law.increment.logDensity(x, law.mean, law.variance) - logFactor)
                : value - side * x * Math.exp(logTail(From.POINT, law, x, 0) - logFactor);
        return new double[] {value, (byLogScale - 2 * byLogVariance) / law.mean, byLogVariance / law.variance};
    }

    private static double logTail(From from, Law law, double x, double logStretch) {
        double variance = law.variance * Math.exp(logStretch);
        if (from == From.BIN) {
            return law.increment.logTailArea(x, law.mean, variance);
        }
        Tails tails = law.increment.tails(x, law.mean, variance);
        return x < law.mean ? tails.logF() : tails.logR();
    }
}
