package dev.wearpath.internal.process;

import dev.wearpath.internal.life.Tails;
import dev.wearpath.model.WearProcess;

/** The law of an increment that is always positive. A change of the unit of wear must leave its family as it is. */
public non-sealed interface GrowingIncrement extends Increment {
    /** For any process but Wiener's. */
    static GrowingIncrement of(WearProcess process) {
        return (GrowingIncrement) Increment.of(process);
    }

    /** Roughly, the log of the increment that has the given tails and normal score, at a mean of 1. */
    double guessLogWear(Tails u, double score, double variance);

    /** ln of the integral of the nearer tail: of F up to a wear below the mean, and else of R from that wear on. */
    double logTailArea(double wear, double mean, double variance);
}
