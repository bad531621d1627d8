package dev.wearpath.planning.internal.problem;

import dev.wearpath.model.StressLevels;
import java.util.OptionalInt;

/** A level that the plan must use, with just so many units if they are given. */
public record FixedLevel(StressLevels stresses, OptionalInt units) {}
