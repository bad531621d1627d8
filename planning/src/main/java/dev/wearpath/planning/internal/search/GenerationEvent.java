package dev.wearpath.planning.internal.search;

import io.jenetics.engine.EvolutionResult;
import java.util.function.Consumer;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** A generation of a search. Loading this class is slow, so first ask {@code FlightRecorder.isInitialized()}. */
@Name("dev.wearpath.Generation")
@Label("Search generation")
@Category("Wearpath")
@StackTrace(false)
final class GenerationEvent extends Event {
    @Label("Search")
    String search = "";

    @Label("Generation")
    long generation;

    @Label("Population")
    int population;

    @Label("Alterations")
    int alterations;

    /** The engine tells only of a generation's end, so that begins the next one's event. */
    static Consumer<EvolutionResult<?, ?>> series(String search) {
        return new Consumer<>() {
            private GenerationEvent event = begun();

            @Override
            public void accept(EvolutionResult<?, ?> result) {
                event.search = search;
                event.generation = result.generation();
                event.population = result.population().size();
                event.alterations = result.alterCount();
                event.commit();
                event = begun();
            }
        };
    }

    private static GenerationEvent begun() {
        GenerationEvent event = new GenerationEvent();
        event.begin();
        return event;
    }
}
