package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.internal.Threads;
import dev.wearpath.life.Target;
import dev.wearpath.life.TargetEstimator;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.internal.design.Factor;
import dev.wearpath.validation.internal.design.Mechanism;
import dev.wearpath.validation.internal.design.SimulatedTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Simulates a test many times, fits each replicate from its data alone, and measures the estimates against the truth.
 * Immutable: each method that takes a setting gives a changed copy.
 *
 * <pre>{@code
 * Performance result = MonteCarloStudy.of(parameters, test)
 *         .targets(Target.quantile(0.1))
 *         .replicates(2000)
 *         .run(seed);
 * }</pre>
 *
 * <p>All estimators and intervals see the same data. A failed fit is counted and never redrawn. The same seed gives the
 * same result on any number of threads, and memory does not grow with the replicates. To cancel a run, interrupt its
 * thread.
 */
public final class MonteCarloStudy {
    private static final long MAX_REPLICATES = 100_000_000;

    final Setup setup;

    private MonteCarloStudy(Setup setup) {
        this.setup = setup;
    }

    /**
     * A study of every parameter, with 2,000 replicates of maximum likelihood and 95% Wald intervals.
     *
     * @param parameters the truth
     * @throws InvalidInputException naming a parameter that the test cannot estimate
     */
    public static MonteCarloStudy of(Parameters parameters, TestPlan test) {
        Mechanism mechanism = SimulatedTest.of(parameters, test);
        mechanism.requireEstimable();
        return new MonteCarloStudy(new Setup(mechanism));
    }

    /**
     * A study of one's own data and true values. Name a model with {@link #fitAs} for the estimators that fit one, or
     * use only {@link #targetEstimators}.
     *
     * @throws InvalidInputException if the generator's data are not decided by their seed
     */
    public static MonteCarloStudy of(DataGenerator generator) {
        return new MonteCarloStudy(new Setup(GeneratedData.of(generator)));
    }

    /** With life targets, at use, besides the parameters. */
    public MonteCarloStudy targets(List<Target> targets) {
        return with(s -> s.targets = targets.stream().distinct().toList());
    }

    /** See {@link #targets(List)}. */
    public MonteCarloStudy targets(Target... targets) {
        return targets(List.of(targets));
    }

    /** Limited to some parameters and targets, by name, which saves time under slow intervals. None means all. */
    public MonteCarloStudy quantities(List<String> names) {
        return with(s -> s.quantities = List.copyOf(names));
    }

    /** See {@link #quantities(List)}. */
    public MonteCarloStudy quantities(String... names) {
        return quantities(List.of(names));
    }

    /** With so many simulated tests, from 1 to 100 million. */
    public MonteCarloStudy replicates(long count) {
        if (count < 1 || count > MAX_REPLICATES) {
            throw new InvalidInputException(
                    "validate.replicates",
                    "A study cannot have " + count + " replicates.",
                    "Give a number from 1 to the limit of " + MAX_REPLICATES + ".");
        }
        return with(s -> s.replicates = count);
    }

    /** With the estimators to compare: at least one, with different names. */
    public MonteCarloStudy estimators(List<? extends Estimator> estimators) {
        return withEstimators(List.copyOf(estimators), setup.targetEstimators);
    }

    /** See {@link #estimators(List)}. */
    public MonteCarloStudy estimators(Estimator... estimators) {
        return estimators(List.of(estimators));
    }

    /**
     * With estimators that give only targets. Their rows follow the others', under the interval name {@code own}.
     * Maximum likelihood is the default only while no estimator of either kind is named.
     */
    public MonteCarloStudy targetEstimators(List<? extends TargetEstimator> estimators) {
        return withEstimators(setup.estimators, List.copyOf(estimators));
    }

    /** See {@link #targetEstimators(List)}. */
    public MonteCarloStudy targetEstimators(TargetEstimator... estimators) {
        return targetEstimators(List.of(estimators));
    }

    /**
     * With the intervals to put around each estimator's fit: at least one, with different names. A Bayesian fit gets
     * its credible interval and no other. A pair that has no meaning is left out, with a note.
     */
    public MonteCarloStudy intervals(List<? extends IntervalMethod> intervals) {
        requireDistinct(
                "intervals", intervals.stream().map(IntervalMethod::name).toList());
        return with(s -> s.intervals = List.copyOf(intervals));
    }

    /** See {@link #intervals(List)}. */
    public MonteCarloStudy intervals(IntervalMethod... intervals) {
        return intervals(List.of(intervals));
    }

    /** With another confidence level, between 0 and 1. */
    public MonteCarloStudy level(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException(
                    "level",
                    "The level " + Words.number(level) + " is not between 0 and 1.",
                    "Give a share, such as 0.95.");
        }
        return with(s -> s.level = level);
    }

    /** With so many threads; the default is one for each core. */
    public MonteCarloStudy threads(int count) {
        return with(s -> s.threads = Threads.requireThreads(count));
    }

    /** With a listener, which hears how many replicates are done. */
    public MonteCarloStudy progress(Progress listener) {
        return with(s -> s.progress = listener);
    }

    /**
     * With each of these values of a true parameter, or of a setting of the {@link DataGenerator}, in every combination
     * with whatever else is varied.
     */
    public MonteCarloStudy vary(String parameter, double... values) {
        return vary(Factor.parameter(setup.mechanism, parameter, values));
    }

    /** With each of these total numbers of units, shared among the groups in the test's proportions. */
    public MonteCarloStudy varyUnits(int... totals) {
        return vary(Factor.units(totals));
    }

    /** With each of these numbers of inspections after time 0, evenly spaced up to each group's last. */
    public MonteCarloStudy varyInspections(int... counts) {
        return vary(Factor.inspections(counts));
    }

    /** With each of these sets of a stress's levels: one for each group, or for each step of a group with steps. */
    public MonteCarloStudy varyLevels(String stress, List<List<Double>> sets) {
        return vary(Factor.stress(setup.mechanism, stress, sets));
    }

    /** With each of these sets of the groups' units; they are proportions if the total is varied too. */
    public MonteCarloStudy varyAllocations(List<List<Integer>> sets) {
        return vary(Factor.allocations(sets));
    }

    /** With each of these tests, by name and in the map's order, in place of the study's own. */
    public MonteCarloStudy varyTests(Map<String, TestPlan> tests) {
        return vary(Factor.tests(tests));
    }

    /** Fitting another model than the true one. Its parameters are measured against the true ones of the same name. */
    public MonteCarloStudy fitAs(DegradationModel model) {
        List<String> simulated = setup.mechanism.indicators();
        if (!simulated.containsAll(
                model.indicators().stream().map(Indicator::name).toList())) {
            throw new InvalidInputException(
                    "validate.fit_as",
                    "The fitted model has an indicator that is not simulated.",
                    "Keep to " + simulated + ".");
        }
        return with(s -> s.fitAs = Optional.of(model));
    }

    /** Whether methods that could just test the truth find their limits, for width and bias-eliminated coverage. */
    public MonteCarloStudy widths(boolean wanted) {
        return with(s -> s.widths = wanted);
    }

    /**
     * Ending once a measure has at most this Monte Carlo standard error in every row and scenario, with
     * {@link #replicates} as the most. Several such rules must all be met. They are checked every 128 replicates.
     *
     * @param measure as in study files, such as {@code coverage} or {@code relative_bias}
     */
    public MonteCarloStudy untilMcse(String measure, double mcse) {
        return with(s -> s.rule = s.rule.and(measure, mcse));
    }

    /**
     * Saving finished work, and resuming from it. A run then throws {@link UncheckedIOException} if it cannot write.
     */
    public MonteCarloStudy checkpoint(Checkpoint checkpoint) {
        return with(s -> s.checkpoint = Optional.of(checkpoint));
    }

    /**
     * Computed on other machines, with the same result. Each builds the study anew, and refuses if it is not this one.
     *
     * <pre>{@code
     * MyStudies.coverage().cluster(cluster, MyStudies::coverage).run(seed);
     * }</pre>
     */
    public MonteCarloStudy cluster(Cluster cluster, Cluster.Recipe recipe) {
        return with(s -> s.engine = new ClusterEngine(cluster, recipe));
    }

    /** Every combination of what is varied; one if nothing is. */
    public List<Scenario> scenarios() {
        return setup.scenarios();
    }

    /** The data that one replicate of {@code run(seed)} fits; replicates are counted from 0. */
    public DegradationData data(long seed, long replicate) {
        return data(seed, 0, replicate);
    }

    /** The same, in the scenario with an index. */
    public DegradationData data(long seed, int scenario, long replicate) {
        return Replicates.data(setup.mechanism(requireIndices(scenario, replicate), false), seed, replicate);
    }

    /** Computes one replicate alone, just as the whole study does. */
    public Replicate replay(long seed, int scenario, long replicate) {
        requireIndices(scenario, replicate);
        return new Blocks(this, seed).replay(scenario, replicate);
    }

    /** Runs a study of one scenario; see {@link #runAll(long)}. */
    public Performance run(long seed) {
        if (scenarios().size() > 1) {
            throw new IllegalStateException("The study has several scenarios: call runAll.");
        }
        return runAll(seed).get(0);
    }

    /**
     * Runs the study, and gives a result for each scenario.
     *
     * @throws InvalidInputException if a target or quantity is not the model's, no estimator suits an interval, a
     *     scenario is impossible, or the study is past a limit: 500,000 units or 5 million readings in a replicate,
     *     10<sup>12</sup> readings in all, or 5,000 rows over all scenarios
     */
    public List<Performance> runAll(long seed) {
        return runAll(seed, replicate -> {});
    }

    /**
     * The same, and hands every replicate to a consumer: by index, then scenario, on the calling thread. It gets none
     * that a checkpoint already holds; {@link Checkpoint#exporting} keeps them all.
     */
    public List<Performance> runAll(long seed, Consumer<? super Replicate> each) {
        Blocks blocks = new Blocks(this, seed);
        Consumer<Block> handOver = block -> block.replicates().forEach(each);
        if (setup.checkpoint.isEmpty()) {
            Tally tally = blocks.newTally();
            blocks.complete(tally, handOver.andThen(tally::merge));
            return tally.performances();
        }
        try {
            return new CheckpointedRun(blocks, setup.checkpoint.get())
                    .run(handOver)
                    .performances();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Scenario requireIndices(int scenario, long replicate) {
        List<Scenario> all = scenarios();
        if (scenario < 0 || scenario >= all.size()) {
            throw new InvalidInputException(
                    "scenario",
                    "There is no scenario " + scenario + ".",
                    "Give one from 0 to " + (all.size() - 1) + ".");
        }
        if (replicate < 0) {
            throw new InvalidInputException("replicate", "There is no replicate " + replicate + ".", "Count from 0.");
        }
        return all.get(scenario);
    }

    private MonteCarloStudy vary(Factor factor) {
        List<Factor> factors =
                Stream.concat(setup.factors.stream(), Stream.of(factor)).toList();
        requireDistinct("vary", factors.stream().map(Factor::key).toList());
        return with(s -> s.factors = factors);
    }

    private MonteCarloStudy withEstimators(List<Estimator> fitting, List<TargetEstimator> ofTargets) {
        requireDistinct(
                "estimators",
                Stream.concat(
                                fitting.stream().map(Estimator::name),
                                ofTargets.stream().map(TargetEstimator::name))
                        .toList());
        return with(s -> {
            s.estimators = fitting;
            s.targetEstimators = ofTargets;
        });
    }

    private MonteCarloStudy with(Consumer<Setup> change) {
        Setup copy = setup.clone();
        change.accept(copy);
        return new MonteCarloStudy(copy);
    }

    private static void requireDistinct(String key, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("validate." + key, "There are no " + key + ".", "Give at least one.");
        }
        for (String name : names) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new InvalidInputException("validate." + key, name + " is listed twice.", "List each once.");
            }
        }
    }
}
