package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import java.io.Serializable;
import java.util.List;

/**
 * A degradation test: which units run under what stress, and when they are read.
 *
 * @param groups at least one
 */
public record TestPlan(List<TestGroup> groups) implements Serializable {
    /** Refuses a test with no groups. */
    public TestPlan {
        groups = List.copyOf(groups);
        if (groups.isEmpty()) {
            throw new InvalidInputException("test.groups", "The test has no groups.", "Add a group of units.");
        }
    }

    /** A test of the given groups. */
    public static TestPlan of(TestGroup... groups) {
        return new TestPlan(List.of(groups));
    }

    /** The number of units in all. */
    public long units() {
        return groups.stream().mapToLong(TestGroup::units).sum();
    }
}
