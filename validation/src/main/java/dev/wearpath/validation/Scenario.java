package dev.wearpath.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One combination of the things that a {@link MonteCarloStudy} varies.
 *
 * @param index its place in the study, counted from 0; the last thing varied changes fastest
 * @param settings one for each thing varied, in the order given; empty if nothing is
 */
public record Scenario(int index, List<Setting> settings) {
    /** Copies the list. */
    public Scenario {
        settings = List.copyOf(settings);
    }

    /**
     * The value of one varied thing.
     *
     * @param key the name of a parameter or a stress, {@code units}, {@code inspections}, {@code allocation} or {@code
     *     test}
     * @param label the value in words
     * @param number the value; null for a test, an allocation or a set of levels, which have only their label
     */
    public record Setting(
            String key, String label, @Nullable Double number) {}

    /** Such as "unit_sd 0.2, units 9"; empty if nothing is varied. */
    public String label() {
        return settings.stream().map(s -> s.key() + " " + s.label()).collect(Collectors.joining(", "));
    }
}
