package dev.wearpath.validation;

import java.io.Serializable;
import java.util.List;
import java.util.function.LongFunction;

/**
 * Other machines, which compute the numbered blocks of a {@link MonteCarloStudy} in place of this one's threads. A
 * block depends on nothing but its index, so a lost one may be repeated anywhere.
 */
public interface Cluster {
    /** How another machine builds the same study. Its classes, and those that it uses, must be there. */
    @FunctionalInterface
    interface Recipe extends Serializable {
        /** The study; its threads, listener, checkpoint and cluster are ignored. */
        MonteCarloStudy study();
    }

    /** What a cluster sends to its machines. */
    @FunctionalInterface
    interface Task extends Serializable {
        /**
         * Builds the study, and gives each block's bytes from its index.
         *
         * @throws dev.wearpath.ComputationException if the recipe gives another study there
         */
        LongFunction<byte[]> open();
    }

    /** How many blocks it can work on at once. This may change during a run. */
    int cores();

    /** The bytes of some consecutive blocks, in their order. */
    List<byte[]> compute(Task task, long first, int count);
}
