package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.region.DesignPoint;
import java.util.List;

/**
 * What a test has whichever design the search chooses.
 *
 * @param base the information of the data in hand and of the groups that are set
 * @param pinned fixed levels whose units the search chooses; every design has them
 * @param set fixed levels with given units; no design has them
 * @param middleUnits the units at the compromise level, which follows from the others; 0 without one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FixedGroups(double[] base, List<DesignPoint> pinned, List<Group> set, int middleUnits) {
    record Group(DesignPoint level, int units) {}

    /** The chambers that are not a design's. */
    int levels() {
        return set.size() + (middleUnits > 0 ? 1 : 0);
    }

    /** The units that are not a design's. */
    long units() {
        return set.stream().mapToLong(Group::units).sum() + middleUnits;
    }
}
