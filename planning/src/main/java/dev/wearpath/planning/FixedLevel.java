package dev.wearpath.planning;

import dev.wearpath.model.StressLevels;
import java.util.OptionalInt;

/** A level that the plan must use, with just so many units if they are given. */
record FixedLevel(StressLevels stresses, OptionalInt units) {}
