package dev.wearpath.planning.internal.region;

import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * The levels of one stress, numbered from 0. A continuous range is a very fine decimal grid, so that one search serves
 * both and its levels print short.
 */
public final class StressGrid {
    public static final int MAX_STEPS = 1_000_000_000;

    private static final int CONTINUOUS_DIGITS = 5;
    private static final int CONTINUOUS_CHAMBERS = 1000;
    private static final int COARSE_CHAMBERS = 10;
    private static final int COARSE_STEPS = 300;

    private final Stress stress;
    private final Range range;
    private final BigDecimal min;
    private final BigDecimal step;
    private final int last;

    /** Whether the information is simulated, so that only levels well apart are told apart. */
    private final boolean coarse;

    private StressGrid(StressGrid axis, BigDecimal step, int last, boolean coarse) {
        stress = axis.stress;
        range = axis.range;
        min = axis.min;
        this.step = step;
        this.last = last;
        this.coarse = coarse;
    }

    public StressGrid(Stress stress, Range range) {
        this.stress = stress;
        this.range = range;
        coarse = false;
        min = BigDecimal.valueOf(range.min());
        step = range.step().isPresent() ? BigDecimal.valueOf(range.step().getAsDouble()) : fineStep(stress, range);
        double steps = BigDecimal.valueOf(range.max()).subtract(min).doubleValue() / step.doubleValue();
        last = (int) (isContinuous() ? Math.ceil(steps - 1e-6) : Math.floor(steps + 1e-6));
    }

    private static BigDecimal fineStep(Stress stress, Range range) {
        double width = range.max() - range.min();
        // Under a power law it is ratios that count, so the low end sets the scale.
        double scale = isByRatios(stress) ? Math.max(Math.min(width, range.min()), width / 1000) : width;
        return width == 0
                ? BigDecimal.ONE
                : BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(scale)) - CONTINUOUS_DIGITS);
    }

    /** The same levels, up to one. */
    public StressGrid upTo(int highest) {
        return new StressGrid(this, step, highest, coarse);
    }

    /** The axis for simulated information, whose noise a fine search would only chase. */
    public StressGrid coarse() {
        BigDecimal wider = step;
        int count = last;
        while (isContinuous() && count > COARSE_STEPS) {
            wider = wider.scaleByPowerOfTen(1);
            // Levels are held to the max, so rounding up keeps it; a trimmed axis must not pass its end.
            count = level(last) == range.max() ? (count + 9) / 10 : count / 10;
        }
        return new StressGrid(this, wider, count, true);
    }

    /** The number of the nearest level; the lower of two that are as near. */
    int nearest(double level) {
        return clamp((long) Math.ceil((level - range.min()) / step.doubleValue() - 0.5 - 1e-7));
    }

    /** Whether a level on this axis is one chamber with a fixed level, which may lie anywhere. */
    public boolean sameLevel(StressLevels fixed, StressLevels other) {
        double level = other.level(stress.name());
        double steps = Math.abs(fixed.level(stress.name()) - level) / step.doubleValue();
        return steps < Math.max(1e-6, separation(nearest(level)));
    }

    public Stress stress() {
        return stress;
    }

    public Range range() {
        return range;
    }

    public boolean isContinuous() {
        return range.step().isEmpty();
    }

    /** The number of the highest level. */
    public int last() {
        return last;
    }

    public double level(int index) {
        // In decimals, so that three steps of 0.1 are the 0.3 that a user would type.
        return Math.min(
                range.max(), min.add(step.multiply(BigDecimal.valueOf(index))).doubleValue());
    }

    public int clamp(long index) {
        return (int) Math.max(0, Math.min(last, index));
    }

    /** Whether two levels are one chamber. Splitting a continuous level in two would only exploit the fine grid. */
    boolean same(int a, int b) {
        return a == b || Math.abs(a - b) < separation(Math.min(a, b));
    }

    /** The fewest steps from a level to another chamber. */
    private double separation(int from) {
        if (!isContinuous() && !coarse) {
            return 0;
        }
        double scale = isByRatios(stress) ? Math.min(last, range.min() / step.doubleValue() + from) : last;
        return scale / (coarse ? COARSE_CHAMBERS : CONTINUOUS_CHAMBERS);
    }

    /** All levels if there are at most {@code count}; otherwise about that many, even on the law's scale. */
    int[] spread(int count) {
        if (last < count) {
            return IntStream.rangeClosed(0, last).toArray();
        }
        double low = stress.covariate(level(0));
        double high = stress.covariate(level(last));
        int[] indices = new int[count];
        for (int i = 1; i < count - 1; i++) {
            double level = stress.level(low + (high - low) * i / (count - 1));
            indices[i] = clamp(Math.round((level - range.min()) / step.doubleValue()));
        }
        indices[count - 1] = last;
        return IntStream.of(indices).distinct().toArray();
    }

    /** Whether 0 is infinitely far on the law's scale, so that the levels near it need the finest steps. */
    private static boolean isByRatios(Stress stress) {
        return stress.accelerationLaw().needsPositiveLevels()
                && !stress.accelerationLaw().isThermal();
    }
}
