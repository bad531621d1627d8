package dev.wearpath.report.internal.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis of a chart. An end that is not given follows the data.
 *
 * @param label with its unit
 * @param categories for {@link Scale#CATEGORY}, the names of the positions 0, 1, 2 and so on
 */
public record Axis(
        String label,
        Scale scale,
        @Nullable Double min,
        @Nullable Double max,
        List<String> categories) {
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        LOG,
        CATEGORY
    }

    public static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR, null, null, List.of());
    }

    public static Axis count(String label) {
        return new Axis(label, Scale.COUNT, 0.0, null, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, Scale.LOG, null, null, List.of());
    }

    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Scale.CATEGORY, null, null, List.copyOf(names));
    }

    public Axis from(double value) {
        return new Axis(label, scale, value, max, categories);
    }

    public Axis to(double value) {
        return new Axis(label, scale, min, value, categories);
    }

    /** Whether a value has a place on this axis. */
    public boolean holds(double value) {
        return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
    }
}
