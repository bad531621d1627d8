package dev.wearpath.planning;

import dev.wearpath.model.StressLevels;
import java.util.Arrays;

/** The conditions in one chamber, and what one unit there tells. A {@link Region} makes each only once. */
final class Level implements Comparable<Level> {
    /** Its number on each axis. */
    final int[] position;

    final StressLevels stresses;

    /** In the {@link Objective}'s form, which adds over units. */
    final double[] information;

    Level(int[] position, StressLevels stresses, double[] information) {
        this.position = position;
        this.stresses = stresses;
        this.information = information;
    }

    @Override
    public int compareTo(Level other) {
        return Arrays.compare(position, other.position);
    }
}
