package dev.wearpath.bayes;

import java.util.function.Supplier;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** One round of a chain. Loading this class is slow, so first ask {@code FlightRecorder.isInitialized()}. */
@Name("dev.wearpath.Chain")
@Label("Round of a chain")
@Category("Wearpath")
@StackTrace(false)
final class ChainEvent extends Event {
    @Label("Chain")
    long chain;

    @Label("With warm-up")
    boolean warmUp;

    @Label("Draws so far")
    int draws;

    @Label("Divergences so far")
    int divergences;

    static Chain around(long index, boolean warmUp, Supplier<Chain> work) {
        ChainEvent event = new ChainEvent();
        event.begin();
        Chain chain = work.get();
        event.chain = index;
        event.warmUp = warmUp;
        event.draws = chain.draws(0).length;
        event.divergences = chain.divergences();
        event.commit();
        return chain;
    }
}
