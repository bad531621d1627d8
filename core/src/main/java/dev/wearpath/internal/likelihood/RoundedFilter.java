package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.process.GrowingIncrement;
import dev.wearpath.model.Indicator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The probability of a unit's rounded readings, by a filter over the level's place in its cell. The level is taken as
 * even within each bin of a cell, which errs by the square of the bins' width; two grids cancel that term. Not
 * thread-safe.
 */
public final class RoundedFilter {
    /** Steps whose moments differ only by rounding share their chances. */
    private record Key(long mean, long variance, double move, boolean fromPoint) {}

    private static final int ROUNDING_BITS = 18;

    private final Track track;
    private final Moments moments;
    private final Indicator indicator;
    private final double resolution;
    private final int bins;
    private final Map<Key, BinChances[]> known = new HashMap<>();

    /** By step and grid, the fine one first. */
    private final BinChances[][] path;

    /** By step, the law of the place before it. */
    private final double[][] places;

    private final double[] totals;

    /** With so many bins to a cell on the coarse grid, and twice as many on the fine one. */
    public RoundedFilter(Track track, int bins) {
        this.track = track;
        this.bins = bins;
        moments = track.moments;
        indicator = moments.slots().indicator();
        resolution = indicator.resolution().orElseThrow();
        path = new BinChances[track.size()][];
        places = new double[track.size() + 1][2 * bins];
        totals = new double[track.size()];
    }

    /** Sets the parameters; false if they have no meaning. */
    public boolean moveTo(double[] working) {
        moments.compute(working);
        known.clear();
        for (int k = 0; k < path.length; k++) {
            double shape = moments.mean[k] * moments.mean[k] / moments.variance[k];
            // Past these the incomplete gamma function is too slow, or has no digits.
            if (!(moments.mean[k] > 0 && shape > 1e-100 && shape < 1e10)) {
                return false;
            }
        }
        return true;
    }

    /** The log probability of the changes that begin at an index. It adds its derivatives to the gradient. */
    public double unit(double[] wear, int first, double[] gradient) {
        for (int k = 0; k < path.length; k++) {
            path[k] = chances(k, wear[first + k] / resolution);
        }
        Arrays.fill(track.byMean, 0);
        Arrays.fill(track.byVariance, 0);
        double fine = forward(0, 2 * bins);
        backward(0, 2 * bins, 4.0 / 3);
        double coarse = forward(1, bins);
        backward(1, bins, -1.0 / 3);
        moments.addGradient(track.byMean, track.byVariance, gradient);
        return (4 * fine - coarse) / 3;
    }

    private boolean fromPoint(int step) {
        return step == 0 && track.exactStart();
    }

    private BinChances[] chances(int step, double cells) {
        double mean = moments.mean[step] / resolution;
        double variance = moments.variance[step] / (resolution * resolution);
        boolean point = fromPoint(step);
        double move = point ? cells - 0.5 : Math.rint(cells);
        Key key = new Key(leadingBits(mean), leadingBits(variance), move, point);
        return known.computeIfAbsent(key, unused -> {
            BinChances.Law law = new BinChances.Law(GrowingIncrement.of(indicator.process()), mean, variance);
            BinChances fine =
                    point ? BinChances.fromPoint(law, move, 2 * bins) : BinChances.fromBin(law, move, 2 * bins);
            return new BinChances[] {fine, fine.coarser(point)};
        });
    }

    private static long leadingBits(double value) {
        return Double.doubleToLongBits(value) >>> ROUNDING_BITS;
    }

    private double forward(int grid, int n) {
        Arrays.fill(places[0], 1.0 / n);
        double log = 0;
        for (int k = 0; k < path.length; k++) {
            double[] chance = path[k][grid].chance;
            double[] before = places[k];
            double[] after = places[k + 1];
            double total = 0;
            for (int j = 0; j < n; j++) {
                double sum = 0;
                if (fromPoint(k)) {
                    sum = chance[j];
                } else {
                    for (int i = 0; i < n; i++) {
                        sum += before[i] * chance[j - i + n - 1];
                    }
                }
                after[j] = sum;
                total += sum;
            }
            for (int j = 0; j < n; j++) {
                after[j] /= total;
            }
            totals[k] = total;
            log += Math.log(total) + path[k][grid].logFactor;
        }
        return log;
    }

    /** Overwrites each place's law, once it is used, with the relative chance of the later readings from there. */
    private void backward(int grid, int n, double weight) {
        Arrays.fill(places[path.length], 1);
        for (int k = path.length - 1; k >= 0; k--) {
            double[] chance = path[k][grid].chance;
            double[] meanSlope = path[k][grid].byMean;
            double[] varianceSlope = path[k][grid].byVariance;
            double[] later = places[k + 1];
            int origins = fromPoint(k) ? 1 : n;
            double byMean = 0;
            double byVariance = 0;
            for (int i = 0; i < origins; i++) {
                int shift = origins - 1 - i;
                double onward = 0;
                double withMean = 0;
                double withVariance = 0;
                for (int j = 0; j < n; j++) {
                    onward += chance[j + shift] * later[j];
                    withMean += meanSlope[j + shift] * later[j];
                    withVariance += varianceSlope[j + shift] * later[j];
                }
                double share = fromPoint(k) ? 1 : places[k][i];
                byMean += share * withMean;
                byVariance += share * withVariance;
                places[k][i] = onward / totals[k];
            }
            track.byMean[k] += weight * byMean / (totals[k] * resolution);
            track.byVariance[k] += weight * byVariance / (totals[k] * resolution * resolution);
        }
    }
}
