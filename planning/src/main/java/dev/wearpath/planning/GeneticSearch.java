package dev.wearpath.planning;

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

/** The global stage: evolves designs over the scanned levels, and hands on good ones that differ from each other. */
final class GeneticSearch {
    private static final int POPULATION = 30;
    private static final int GENERATIONS_PER_STRESS = 10;
    private static final int STARTS_PER_STRESS = 4;
    /** A level whose weight gene is below this is left out, so that the number of levels evolves too. */
    private static final double UNUSED = 0.15;
    /** Genes reach this far past each end of a range, because the best levels are often at the ends. */
    private static final double OVERHANG = 0.15;

    private final DesignSpace space;
    private final int stresses;
    private final int slots;
    private final TreeSet<Design> seen = new TreeSet<>();

    private GeneticSearch(DesignSpace space) {
        this.space = space;
        stresses = space.region.stresses();
        slots = Math.min(
                space.limits.mostLevels(),
                2 * stresses + 2 + space.commitments.pinned().size());
    }

    /** Starts for the polish, best first. All of them estimate the model. */
    static List<Design> starts(DesignSpace space, long seed) {
        GeneticSearch search = new GeneticSearch(space);
        search.evolve(seed);
        return search.unlike();
    }

    private void evolve(long seed) {
        Codec<Design, DoubleGene> codec =
                Codec.of(Genotype.of(DoubleChromosome.of(0, 1, slots * (stresses + 1))), this::decode);
        // A score is one small Cholesky factorization, too little to hand to another thread. Staying on this one also
        // keeps every draw within the seeded generator.
        Engine<DoubleGene, Design> engine = new Engine.Builder<DoubleGene, Design>(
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
                        .forEach(Generations.recorded("levels")));
    }

    private Design record(Design design) {
        if (design.estimatesModel()) {
            seen.add(design);
        }
        return design;
    }

    /** Each slot has a weight and a position on each axis. Every genotype meets the limits. */
    private Design decode(Genotype<DoubleGene> genotype) {
        double[] genes = genotype.chromosome().as(DoubleChromosome.class).toArray();
        Level[] levels = new Level[slots];
        double[] weights = new double[slots];
        double[] shares = new double[stresses];
        List<Level> pinned = space.commitments.pinned();
        int used = 0;
        for (int slot = 0; slot < slots; slot++) {
            int first = slot * (stresses + 1);
            if (genes[first] >= UNUSED || slot <= stresses || slot < pinned.size()) {
                for (int a = 0; a < stresses; a++) {
                    shares[a] = genes[first + 1 + a] * (1 + 2 * OVERHANG) - OVERHANG;
                }
                levels[used] = slot < pinned.size() ? pinned.get(slot) : space.region.scannedAt(shares);
                weights[used++] = genes[first] * genes[first] + 1e-9;
            }
        }
        return space.design(Arrays.copyOf(levels, used), space.limits.share(Arrays.copyOf(weights, used)));
    }

    /** The best design, and others at even ranks: the runners-up are mostly its kin, and would polish to the same. */
    private List<Design> unlike() {
        List<Design> ranked = new ArrayList<>(seen);
        int count = Math.min(ranked.size(), STARTS_PER_STRESS * stresses);
        List<Design> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            starts.add(ranked.get(i * ranked.size() / count));
        }
        return starts;
    }
}
