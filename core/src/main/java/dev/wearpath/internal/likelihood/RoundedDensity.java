package dev.wearpath.internal.likelihood;

import java.util.Arrays;

/** One track of rounded readings. Its term is a log probability, not a log density. */
final class RoundedDensity implements Density {
    private static final int FEWEST_BINS = 16;
    private static final int MOST_BINS = 64;
    private static final int BINS_PER_STEP = 4;

    private final Track track;
    private final int units;
    private final RoundedFilter filter;

    RoundedDensity(Track track, int units) {
        this(track, units, bins(track));
    }

    RoundedDensity(Track track, int units, int bins) {
        this.track = track;
        this.units = units;
        filter = new RoundedFilter(track, bins);
    }

    /** The coarse grid. It follows the data and not the parameters, so that the likelihood is smooth. */
    static int bins(Track track) {
        double step = Math.abs(Arrays.stream(track.wear).average().orElse(0));
        double wanted =
                BINS_PER_STEP * track.moments.slots().indicator().resolution().orElseThrow() / step;
        int bins = FEWEST_BINS;
        while (bins < MOST_BINS && bins < wanted * (1 - 1e-9)) {
            bins *= 2;
        }
        return bins;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        if (!filter.moveTo(working)) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = 0;
        for (int unit = 0; unit < units && Double.isFinite(sum); unit++) {
            sum += filter.unit(track.wear, unit * track.size(), gradient);
        }
        return sum;
    }
}
