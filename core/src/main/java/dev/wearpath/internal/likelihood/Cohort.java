package dev.wearpath.internal.likelihood;

import java.util.List;

/**
 * Units that had the same stress and were read at the same times, and so share their moments.
 *
 * @param tracks one for each indicator of the model
 */
public record Cohort(int units, List<Track> tracks) {}
