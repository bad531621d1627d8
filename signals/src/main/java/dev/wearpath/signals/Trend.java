package dev.wearpath.signals;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.UnitPath;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** The robust loess trend of one unit's series, and how well it shows wear. Immutable. */
public final class Trend {
    /** The fewest readings that can be smoothed. */
    static final int MIN_READINGS = 7;

    /** The work grows with the square of the readings. */
    private static final int MAX_READINGS = 20_000;

    private static final int STEADY_READINGS = 15;

    private final double[] times;
    // These two are in multiples of the unit, so that their size can't overflow a sum.
    private final double[] readings;
    private final double[] trend;
    private final double unit;
    private final double rounding;

    private Trend(double[] times, double[] values) {
        this.times = times.clone();
        unit = Samples.unit(values);
        readings = Samples.scaled(values, 1 / unit);
        trend = Loess.smooth(times, readings);
        rounding = 16 * Math.ulp(Samples.peak(readings));
    }

    /** The trend of 7 to 20,000 finite values, at rising times. */
    public static Trend of(double[] times, double[] values) {
        if (times.length != values.length || times.length < MIN_READINGS) {
            throw new InvalidInputException(
                    "",
                    "The series has " + values.length + " readings at " + times.length + " times.",
                    "Give one for each time, and at least " + MIN_READINGS + ".");
        }
        requireShortEnough(times.length);
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || !Double.isFinite(values[i]) || (i > 0 && times[i] <= times[i - 1])) {
                throw new InvalidInputException(
                        "",
                        "Reading " + (i + 1) + " is not finite, or not later than the one before.",
                        "Give finite readings in the order of time.");
            }
        }
        return new Trend(times, values);
    }

    /** The trend of a unit's indicator, counted from 0, without its missed readings; empty if too few are left. */
    public static Optional<Trend> of(UnitPath unit, int indicator) {
        int[] read = inspectionsRead(unit, indicator);
        if (read.length < MIN_READINGS) {
            return Optional.empty();
        }
        return Optional.of(of(
                Arrays.stream(read).mapToDouble(unit.schedule()::time).toArray(),
                Arrays.stream(read).mapToDouble(k -> unit.reading(indicator, k)).toArray()));
    }

    static int[] inspectionsRead(UnitPath unit, int indicator) {
        return IntStream.range(0, unit.schedule().size())
                .filter(k -> unit.hasReading(indicator, k))
                .toArray();
    }

    static void requireShortEnough(int readings) {
        if (readings > MAX_READINGS) {
            throw new InvalidInputException(
                    "data",
                    "A series has " + readings + " readings, past the limit of " + MAX_READINGS + " for a trend.",
                    "Keep only some of its readings, evenly spaced.");
        }
    }

    /** A copy of the times. */
    public double[] times() {
        return times.clone();
    }

    /** A copy of the trend at each time. */
    public double[] values() {
        return Samples.scaled(trend, unit);
    }

    /** The trend's last value less its first. */
    public double change() {
        return isFlat() ? 0 : (trend[trend.length - 1] - trend[0]) * unit;
    }

    /** Whether the series is so short that the trend may follow its noise and its outliers. */
    public boolean isFragile() {
        return trend.length < STEADY_READINGS;
    }

    /** The gap between the trend's counts of rises and falls, as a share of its steps. */
    public double monotonicity() {
        double balance = 0;
        for (int i = 1; i < trend.length; i++) {
            double step = trend[i] - trend[i - 1];
            balance += Math.abs(step) > rounding ? Math.signum(step) : 0;
        }
        return Math.abs(balance) / (trend.length - 1);
    }

    /** The size of the trend's correlation with time; 0 if it is flat. */
    public double trendability() {
        double[] clock = Samples.scaled(times, 1 / Samples.unit(times));
        return isFlat() ? 0 : Math.min(1, Math.abs(new PearsonsCorrelation().correlation(clock, trend)));
    }

    /** The mean of exp(−|residual / reading|). A reading of 0 counts 1 on the trend, and 0 off it. */
    public double robustness() {
        double sum = 0;
        for (int i = 0; i < trend.length; i++) {
            double residual = Math.abs(readings[i] - trend[i]);
            sum += residual <= rounding ? 1 : Math.exp(-residual / Math.abs(readings[i]));
        }
        return sum / trend.length;
    }

    private boolean isFlat() {
        return Arrays.stream(trend).allMatch(value -> Math.abs(value - trend[0]) <= rounding);
    }
}
