package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.Streams;
import dev.wearpath.validation.Cluster;
import java.util.Optional;

/**
 * What a command's flags decide for all of its steps.
 *
 * @param files where results go, if any are written
 * @param cluster where replicates are computed, if not here
 */
public record Settings(
        long seed,
        int threads,
        FitOptions fit,
        Streams streams,
        Optional<OutputFolder> files,
        Optional<Cluster> cluster) {}
