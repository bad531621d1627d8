package dev.wearpath.bayes.internal;

import dev.wearpath.ComputationException;
import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.model.DegradationModel;
import java.util.List;

/** Runs the chains. */
public record Sampler(int ess, int threads, Progress progress, long seed) {
    public Sample run(DegradationModel model, DegradationData data, List<Coordinate> coordinates) {
        throw new ComputationException("no sampler", "This build has no sampler.");
    }
}
