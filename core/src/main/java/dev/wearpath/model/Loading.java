package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.Serializable;
import java.util.List;

/**
 * The stress on a unit over time: steps of constant levels, the first from time 0.
 *
 * @param steps at least one, with rising ends
 */
public record Loading(List<Step> steps) implements Serializable {
    /**
     * Levels that are held from the end of the step before.
     *
     * @param until when the step ends; infinite under constant stress
     * @param levels the levels held
     */
    public record Step(double until, StressLevels levels) implements Serializable {}

    /** Refuses steps whose ends do not rise. */
    public Loading {
        steps = List.copyOf(steps);
        if (steps.isEmpty()) {
            throw new InvalidInputException("", "There are no stress steps.", "Give at least one.");
        }
        double before = 0;
        for (Step step : steps) {
            if (!(step.until() > before)) {
                throw new InvalidInputException(
                        "",
                        "A stress step ends at " + Words.number(step.until()) + ", not after " + Words.number(before)
                                + ".",
                        "List the steps in the order of time.");
            }
            before = step.until();
        }
    }

    /** The same levels for all time. */
    public static Loading constant(StressLevels levels) {
        return new Loading(List.of(new Step(Double.POSITIVE_INFINITY, levels)));
    }

    /** Whether there is just one step. */
    public boolean isConstant() {
        return steps.size() == 1;
    }

    /** The levels held just before a time; at time 0, the first. */
    public StressLevels levelsAt(double time) {
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).until() >= time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return steps.get(low).levels();
    }
}
