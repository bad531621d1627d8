package dev.wearpath.planning;

import io.jenetics.engine.EvolutionResult;
import java.util.function.Consumer;
import jdk.jfr.FlightRecorder;

/** Tells Flight Recorder, if it runs, of a search's generations. */
final class Generations {
    private Generations() {}

    static Consumer<EvolutionResult<?, ?>> recorded(String search) {
        return FlightRecorder.isInitialized() ? GenerationEvent.series(search) : generation -> {};
    }
}
