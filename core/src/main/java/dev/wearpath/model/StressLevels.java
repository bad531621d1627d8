package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A level for each of some stresses, by name: the conditions in one chamber. Immutable. */
public final class StressLevels implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final StressLevels NONE = new StressLevels(new LinkedHashMap<>());

    private final Map<String, Double> levels;
    private final int hash;

    private StressLevels(Map<String, Double> levels) {
        this.levels = Collections.unmodifiableMap(levels);
        this.hash = levels.hashCode();
    }

    /** No levels: for a model without stresses. */
    public static StressLevels none() {
        return NONE;
    }

    /** The level of one stress. */
    public static StressLevels of(String stress, double level) {
        return NONE.with(stress, level);
    }

    /** These levels, with one added or replaced; refuses one that is not finite. */
    public StressLevels with(String stress, double level) {
        if (!Double.isFinite(level)) {
            throw new InvalidInputException(
                    "",
                    "The level " + Words.number(level) + " of " + stress + " is not a finite number.",
                    "Give a number.");
        }
        Map<String, Double> copy = new LinkedHashMap<>(levels);
        copy.put(stress, level + 0.0); // so that -0 equals 0
        return new StressLevels(copy);
    }

    /** The level of a stress; refuses one that has none. */
    public double level(String stress) {
        Double level = levels.get(stress);
        if (level == null) {
            throw new InvalidInputException("", "No level is given for the stress " + stress + ".", "Give one.");
        }
        return level;
    }

    /** The levels by name, in the order given. */
    public Map<String, Double> asMap() {
        return levels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof StressLevels that && hash == that.hash && levels.equals(that.levels));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return levels.entrySet().stream()
                .map(e -> e.getKey() + " " + Words.number(e.getValue()))
                .collect(Collectors.joining(", "));
    }
}
