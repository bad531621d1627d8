package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Limits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The times at which a unit is read: rising, and none before 0. Immutable. */
public final class Schedule implements Serializable {

    private static final long serialVersionUID = 1L;

    private final double[] times;
    private final int hash;

    private Schedule(double[] times) {
        if (times.length == 0) {
            throw new InvalidInputException("", "There are no inspection times.", "Give at least one.");
        }
        for (int i = 0; i < times.length; i++) {
            if (!(times[i] >= 0 && Double.isFinite(times[i]))) {
                throw new InvalidInputException(
                        "",
                        "The time " + Words.number(times[i]) + " is negative or not finite.",
                        "Count time from the start of the test.");
            }
            if (i > 0 && times[i] <= times[i - 1]) {
                throw new InvalidInputException(
                        "",
                        "The time " + Words.number(times[i]) + " is not after " + Words.number(times[i - 1]) + ".",
                        "List each time once, in rising order.");
            }
        }
        this.times = times;
        this.hash = Arrays.hashCode(times);
    }

    /** The given times. */
    public static Schedule at(double... times) {
        return new Schedule(times.clone());
    }

    /**
     * Time 0, each multiple of {@code interval} before {@code until}, and {@code until} itself: at most two million.
     */
    public static Schedule every(double interval, double until) {
        if (!(interval > 0 && until >= interval && Double.isFinite(until))) {
            throw new InvalidInputException(
                    "",
                    "Inspections every " + Words.number(interval) + " until " + Words.number(until)
                            + " give no reading.",
                    "Make 'every' positive and no longer than 'until'.");
        }
        double count = Math.ceil(until / interval - 1e-9);
        if (count >= Limits.TIMES) {
            throw new InvalidInputException(
                    "",
                    Words.number(count, 3) + " inspections are past the limit of " + Limits.TIMES + ".",
                    "Inspect less often.");
        }
        double[] times = new double[(int) count + 1];
        // In decimals, so that the third of every 0.1 is the 0.3 that a user would type.
        BigDecimal step = BigDecimal.valueOf(interval);
        for (int i = 1; i < count; i++) {
            times[i] = step.multiply(BigDecimal.valueOf(i)).doubleValue();
        }
        times[(int) count] = until;
        return new Schedule(times);
    }

    /** This schedule, with time 0 in front if it lacks it. */
    public Schedule fromZero() {
        if (times[0] == 0) {
            return this;
        }
        double[] longer = new double[times.length + 1];
        System.arraycopy(times, 0, longer, 1, times.length);
        return new Schedule(longer);
    }

    /** The number of times. */
    public int size() {
        return times.length;
    }

    /** The time of an inspection, counted from 0. */
    public double time(int index) {
        return times[index];
    }

    /** The last time. */
    public double end() {
        return times[times.length - 1];
    }

    /** A copy of the times. */
    public double[] times() {
        return times.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Schedule that && hash == that.hash && Arrays.equals(times, that.times));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return times.length + " readings until " + Words.number(end());
    }
}
