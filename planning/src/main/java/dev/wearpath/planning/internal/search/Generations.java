package dev.wearpath.planning.internal.search;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluators;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import jdk.jfr.FlightRecorder;

/** Runs Jenetics repeatably, and tells Flight Recorder, if it runs, of each generation. */
public final class Generations {
    private Generations() {}

    /**
     * An evaluation is too little work to hand to another thread. Staying on this one also keeps every draw within the
     * seeded generator.
     */
    public static <T, C extends Comparable<? super C>> Engine.Builder<DoubleGene, C> engine(
            int genes, Function<double[], T> decode, Function<T, C> fitness) {
        Codec<T, DoubleGene> codec = Codec.of(
                Genotype.of(DoubleChromosome.of(0, 1, genes)),
                genotype -> decode.apply(
                        genotype.chromosome().as(DoubleChromosome.class).toArray()));
        return new Engine.Builder<DoubleGene, C>(Evaluators.serial(fitness, codec), codec.encoding())
                .executor(Runnable::run);
    }

    /** At most so many generations, for as long as a condition holds. */
    public static void run(String name, Engine<DoubleGene, ?> engine, long most, BooleanSupplier goOn, long seed) {
        Consumer<EvolutionResult<?, ?>> record =
                FlightRecorder.isInitialized() ? GenerationEvent.series(name) : generation -> {};
        RandomRegistry.using(
                new SplittableRandom(seed),
                random -> engine.stream()
                        .limit(generation -> goOn.getAsBoolean())
                        .limit(most)
                        .forEach(record));
    }
}
