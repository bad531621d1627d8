package dev.wearpath.internal.information;

import dev.wearpath.model.Loading;
import java.util.List;

/**
 * The expected Fisher information of one unit at given parameters, in working coordinates. Safe for several threads.
 */
@FunctionalInterface
public interface UnitInformation {
    /** For readings at times from 0. */
    double[][] of(Loading loading, double[] times);

    /** Sentences on how it is simulated; none if it is exact. */
    default List<String> notes() {
        return List.of();
    }
}
