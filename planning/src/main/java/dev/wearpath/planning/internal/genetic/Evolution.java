package dev.wearpath.planning.internal.genetic;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.TournamentSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluators;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The global stage of a search: evolves genes from 0 to 1, and hands on good candidates that differ from each other.
 *
 * @param name the search's name in a profile
 * @param slots the most levels; each has a gene for its weight, and one for each stress
 */
public record Evolution(String name, int slots, int stresses, long seed) {
    private static final int POPULATION = 30;
    private static final int GENERATIONS_PER_STRESS = 10;
    private static final int STARTS_PER_STRESS = 4;

    /** Genes reach this far past each end of a range, because the best levels are often at the ends. */
    private static final double OVERHANG = 0.15;

    /** The share of the way along an axis that a gene stands for. */
    public static double position(double gene) {
        return gene * (1 + 2 * OVERHANG) - OVERHANG;
    }

    /** The positive weight that a gene stands for. */
    public static double weight(double gene) {
        return gene * gene + 1e-9;
    }

    /**
     * The best usable candidate, and others at even ranks: the runners-up are mostly its kin, and would polish to the
     * same. Better candidates must sort first.
     */
    public <T extends Comparable<? super T>> List<T> starts(Function<double[], T> decode, Predicate<T> usable) {
        TreeSet<T> seen = new TreeSet<>();
        Codec<T, DoubleGene> codec = Codec.of(
                Genotype.of(DoubleChromosome.of(0, 1, slots * (stresses + 1))),
                genotype -> decode.apply(
                        genotype.chromosome().as(DoubleChromosome.class).toArray()));
        Function<T, T> noted = candidate -> {
            if (usable.test(candidate)) {
                seen.add(candidate);
            }
            return candidate;
        };
        // A score is one small Cholesky factorization, too little to hand to another thread. Staying on this one also
        // keeps every draw within the seeded generator.
        Engine<DoubleGene, T> engine = new Engine.Builder<DoubleGene, T>(
                        Evaluators.serial(noted, codec), codec.encoding())
                .executor(Runnable::run)
                .minimizing()
                .populationSize(POPULATION)
                .selector(new TournamentSelector<>(2))
                .alterers(new UniformCrossover<>(0.4, 0.3), new Mutator<>(0.2))
                .build();
        RandomRegistry.using(
                new SplittableRandom(seed),
                random -> engine.stream()
                        .limit((long) GENERATIONS_PER_STRESS * stresses)
                        .forEach(Generations.recorded(name)));
        List<T> ranked = new ArrayList<>(seen);
        int count = Math.min(ranked.size(), STARTS_PER_STRESS * stresses);
        return IntStream.range(0, count)
                .mapToObj(i -> ranked.get(i * ranked.size() / count))
                .toList();
    }
}
