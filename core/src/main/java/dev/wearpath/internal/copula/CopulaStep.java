package dev.wearpath.internal.copula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Counts intervals by length, to find the one on which a copula acts by default. Not thread-safe. */
public final class CopulaStep {
    /** Differences of times that agree to so many digits are one length. */
    private static final MathContext DIGITS = new MathContext(9);

    private static final double SAME = 1e-6;

    private final Map<Double, Long> counts = new TreeMap<>();

    /** How many steps cover an interval; the last may be short. */
    public static double stepsIn(double length, double step) {
        return Math.max(1, Math.ceil(length / step - SAME));
    }

    public void add(double length, long count) {
        counts.merge(new BigDecimal(length, DIGITS).doubleValue(), count, Long::sum);
    }

    /** The commonest length; the shortest of those that are equally common. */
    public OptionalDouble commonest() {
        return counts.entrySet().stream().reduce((a, b) -> b.getValue() > a.getValue() ? b : a).stream()
                .mapToDouble(Map.Entry::getKey)
                .findFirst();
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** How many intervals have another length. */
    public long otherThan(double step) {
        return counts.entrySet().stream()
                .filter(entry -> Math.abs(entry.getKey() - step) > SAME * step)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
