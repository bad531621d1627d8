package dev.wearpath.internal.copula;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts intervals by length, to find the one on which a copula acts by default. Not thread-safe. */
public final class CopulaStep {
    /** Differences of times that agree to so many digits are one length. */
    private static final MathContext DIGITS = new MathContext(9);

    private static final double SAME = 1e-6;

    private final Map<Double, Long> counts = new TreeMap<>();

    /** The parameters, with the test's commonest interval as the step if their copula has none. */
    public static Parameters settled(Parameters parameters, List<TestGroup> groups) {
        DegradationModel model = parameters.model();
        if (!model.dependence().isCopula() || model.copulaStep().isPresent()) {
            return parameters;
        }
        CopulaStep intervals = new CopulaStep();
        for (TestGroup group : groups) {
            Schedule times = group.inspections();
            for (int k = 1; k < times.size(); k++) {
                intervals.add(times.time(k) - times.time(k - 1), group.units());
            }
        }
        return Parameters.of(intervals.settle(model), parameters.values());
    }

    /** How many steps cover an interval; the last may be short. */
    public static double stepsIn(double length, double step) {
        return Math.max(1, Math.ceil(length / step - SAME));
    }

    public void add(double length, long count) {
        counts.merge(new BigDecimal(length, DIGITS).doubleValue(), count, Long::sum);
    }

    /** The model, with the commonest length (the shortest, in a tie) as its step if it has none. */
    public DegradationModel settle(DegradationModel model) {
        if (model.copulaStep().isPresent()) {
            return model;
        }
        return counts.entrySet().stream()
                .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
                .map(commonest ->
                        model.toBuilder().copulaStep(commonest.getKey()).build())
                .orElse(model);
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
