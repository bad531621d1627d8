package dev.wearpath.planning;

import dev.wearpath.planning.Staircase.Tread;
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
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The global stage under step loading: evolves the levels and their lengths. */
final class StepEvolution {
    private static final int POPULATION = 30;
    private static final int GENERATIONS_PER_STRESS = 10;
    private static final int STARTS_PER_STRESS = 4;
    /** A step whose weight gene is below this is left out, so that the number of steps evolves too. */
    private static final double UNUSED = 0.2;
    /** Genes reach this far past each end of a range, because the best levels are often at the ends. */
    private static final double OVERHANG = 0.15;

    private final StepSpace space;
    private final int stresses;
    private final int fixed;
    private final int slots;
    private final TreeSet<Staircase> seen = new TreeSet<>();

    private StepEvolution(StepSpace space) {
        this.space = space;
        stresses = space.region.stresses();
        fixed = space.fixed.size();
        slots = Math.min(space.mostSteps(), fixed + 2 * stresses + 2);
    }

    /** Starts for the polish, best first: the best seen, and others at even ranks. */
    static List<Staircase> starts(StepSpace space, long seed) {
        StepEvolution evolution = new StepEvolution(space);
        evolution.evolve(seed);
        List<Staircase> ranked = new ArrayList<>(evolution.seen);
        int count = Math.min(ranked.size(), STARTS_PER_STRESS * evolution.stresses);
        List<Staircase> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            starts.add(ranked.get(i * ranked.size() / count));
        }
        return starts;
    }

    private void evolve(long seed) {
        Codec<Staircase, DoubleGene> codec =
                Codec.of(Genotype.of(DoubleChromosome.of(0, 1, slots * (stresses + 1))), this::decode);
        // On this thread, so that every draw stays within the seeded generator.
        Engine<DoubleGene, Staircase> engine = new Engine.Builder<DoubleGene, Staircase>(
                        Evaluators.serial(this::record, codec), codec.encoding())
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
                        .forEach(Generations.recorded("steps")));
    }

    private Staircase record(Staircase stairs) {
        seen.add(stairs);
        return stairs;
    }

    /** A weight for each slot, the fixed levels' first, and then each slot's position on each axis. */
    private Staircase decode(Genotype<DoubleGene> genotype) {
        double[] genes = genotype.chromosome().as(DoubleChromosome.class).toArray();
        int[] used = IntStream.range(0, slots)
                .filter(slot -> slot < Math.max(1, fixed) || genes[slot] >= UNUSED)
                .toArray();
        double[] weights = Arrays.stream(used)
                .mapToDouble(slot -> genes[slot] * genes[slot] + 1e-9)
                .toArray();
        int[] lengths = new Limits(space.intervals(), used.length, 1).share(weights);
        // Each axis is sorted on its own, so that no stress falls.
        double[][] positions = new double[stresses][];
        Arrays.setAll(
                positions,
                a -> Arrays.stream(used, fixed, used.length)
                        .mapToDouble(slot -> genes[slots + slot * stresses + a] * (1 + 2 * OVERHANG) - OVERHANG)
                        .sorted()
                        .toArray());
        List<Tread> treads = new ArrayList<>();
        for (int i = 0; i < fixed; i++) {
            treads.add(new Tread(null, space.fixed.get(i), lengths[i]));
        }
        for (int i = fixed; i < used.length; i++) {
            double[] shares = new double[stresses];
            for (int a = 0; a < stresses; a++) {
                shares[a] = positions[a][i - fixed];
            }
            treads.add(Tread.at(space.region.scannedAt(shares), lengths[i]));
        }
        return space.of(treads);
    }
}
