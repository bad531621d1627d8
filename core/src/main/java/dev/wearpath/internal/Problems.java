package dev.wearpath.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import java.util.ArrayList;
import java.util.List;

/** Collects faults, so that the user hears of all at once. */
public final class Problems {
    private final List<Problem> found = new ArrayList<>();

    public void add(String place, String cause, String remedy) {
        found.add(new Problem(place, cause, remedy));
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
