package dev.wearpath.planning.internal.genetic;

import io.jenetics.engine.EvolutionResult;
import java.util.function.Consumer;
import jdk.jfr.FlightRecorder;

/** Tells Flight Recorder, if it runs, of a search's generations. */
public final class Generations {
    private Generations() {}

    public static Consumer<EvolutionResult<?, ?>> recorded(String search) {
        return FlightRecorder.isInitialized() ? GenerationEvent.series(search) : generation -> {};
    }
}
