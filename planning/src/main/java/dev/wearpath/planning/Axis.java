package dev.wearpath.planning;

import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * The levels of one stress, numbered from 0. A continuous range is a very fine decimal grid, so that one search serves
 * both and its levels print short.
 */
final class Axis {
    static final int MAX_STEPS = 1_000_000_000;

    private static final int CONTINUOUS_DIGITS = 5;
    private static final int CONTINUOUS_CHAMBERS = 1000;

    private final Stress stress;
    private final Range range;
    private final BigDecimal min;
    private final BigDecimal step;
    private final int last;

    Axis(Stress stress, Range range) {
        this.stress = stress;
        this.range = range;
        min = BigDecimal.valueOf(range.min());
        step = range.step().isPresent() ? BigDecimal.valueOf(range.step().getAsDouble()) : fineStep(stress, range);
        double steps = BigDecimal.valueOf(range.max()).subtract(min).doubleValue() / step.doubleValue();
        last = (int) (isContinuous() ? Math.ceil(steps - 1e-6) : Math.floor(steps + 1e-6));
    }

    private static BigDecimal fineStep(Stress stress, Range range) {
        double width = range.max() - range.min();
        // Under a power law it is ratios that count, so the low end sets the scale.
        double scale = stress.law() == StressLaw.POWER ? Math.max(Math.min(width, range.min()), width / 1000) : width;
        return width == 0
                ? BigDecimal.ONE
                : BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(scale)) - CONTINUOUS_DIGITS);
    }

    Stress stress() {
        return stress;
    }

    Range range() {
        return range;
    }

    boolean isContinuous() {
        return range.step().isEmpty();
    }

    /** The number of the highest level. */
    int last() {
        return last;
    }

    double level(int index) {
        // In decimals, so that three steps of 0.1 are the 0.3 that a user would type.
        return Math.min(
                range.max(), min.add(step.multiply(BigDecimal.valueOf(index))).doubleValue());
    }

    int clamp(long index) {
        return (int) Math.max(0, Math.min(last, index));
    }

    /** Whether two levels are one chamber. Splitting a continuous level in two would only exploit the fine grid. */
    boolean same(int a, int b) {
        if (a == b || !isContinuous()) {
            return a == b;
        }
        double scale = stress.law() == StressLaw.POWER
                ? Math.min(last, range.min() / step.doubleValue() + Math.min(a, b))
                : last;
        return Math.abs(a - b) < scale / CONTINUOUS_CHAMBERS;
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
}
