package dev.wearpath.cli.internal.cluster;

import java.util.List;

/** Other machines, which compute a Monte Carlo study's blocks in place of this one's threads. */
public interface Cluster {
    /** How many blocks it can work on at once. This may change during a run. */
    int cores();

    /** The bytes of some consecutive blocks, in their order. */
    List<byte[]> compute(Shipment study, long first, int count);
}
