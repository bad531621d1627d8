package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.internal.Threads;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.validation.internal.Blocks;
import dev.wearpath.validation.internal.Divisible;
import dev.wearpath.validation.internal.Factor;
import dev.wearpath.validation.internal.Pairings;
import dev.wearpath.validation.internal.Setup;
import dev.wearpath.validation.internal.StoppingRule;
import dev.wearpath.validation.internal.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
 * <p>All estimators and intervals see the same data. A failed fit is counted and never redrawn. The same seed gives
 * the same result on any number of threads, and memory does not grow with the replicates.
 */
public final class MonteCarloStudy extends Divisible {
    private static final long MAX_REPLICATES = 100_000_000;

    /** Changed only while a copy is being made. */
    private static final class Settings implements Cloneable {
        List<Target> targets = List.of();
        List<String> quantities = List.of();
        long replicates = 2000;
        List<Estimator> estimators = List.of(Estimator.maximumLikelihood());
        List<IntervalMethod> intervals = List.of(IntervalMethod.wald());
        List<Factor> factors = List.of();

        @Nullable
        DegradationModel fitted;

        boolean widths;
        StoppingRule rule = StoppingRule.NONE;
        double level = 0.95;
        int threads = Threads.allCores();
        Progress progress = Progress.NONE;

        Setup setup(Parameters truth, TestPlan test) {
            return new Setup(
                    truth,
                    test,
                    factors,
                    fitted,
                    targets,
                    quantities,
                    Pairings.of(estimators, intervals),
                    level,
                    widths,
                    replicates,
                    dataSets(),
                    rule);
        }

        /** The data sets that a replicate fits: its own, and those of each bootstrap. */
        private long dataSets() {
            return 1
                    + intervals.stream()
                            .mapToLong(method -> method instanceof Bootstrap bootstrap ? bootstrap.mostResamples() : 0)
                            .sum();
        }

        @Override
        public Settings clone() {
            try {
                return (Settings) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Parameters truth;
    private final TestPlan test;
    private final Simulation simulation;
    private final Settings settings;

    private MonteCarloStudy(Parameters truth, TestPlan test, Simulation simulation, Settings settings) {
        super(() -> settings.setup(truth, test));
        this.test = test;
        this.truth = truth;
        this.simulation = simulation;
        this.settings = settings;
    }

    /**
     * A study of every parameter, with 2,000 replicates of maximum likelihood and 95% Wald intervals.
     *
     * @param parameters the truth
     * @throws InvalidInputException naming a parameter that the test cannot estimate
     */
    public static MonteCarloStudy of(Parameters parameters, TestPlan test) {
        Simulation simulation = Simulation.of(parameters, test);
        FisherInformation.expected(parameters, test);
        return new MonteCarloStudy(parameters, test, simulation, new Settings());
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
        requireDistinct("estimators", estimators.stream().map(Estimator::name).toList());
        return with(s -> s.estimators = List.copyOf(estimators));
    }

    /** See {@link #estimators(List)}. */
    public MonteCarloStudy estimators(Estimator... estimators) {
        return estimators(List.of(estimators));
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

    /** With each of these true values of a parameter, in every combination with whatever else is varied. */
    public MonteCarloStudy vary(String parameter, double... values) {
        return vary(Factor.parameter(truth, parameter, values));
    }

    /** With each of these total numbers of units, shared among the groups in the test's proportions. */
    public MonteCarloStudy varyUnits(int... totals) {
        return vary(Factor.counts(Factor.UNITS, totals));
    }

    /** With each of these numbers of inspections after time 0, evenly spaced up to each group's last. */
    public MonteCarloStudy varyInspections(int... counts) {
        return vary(Factor.counts(Factor.INSPECTIONS, counts));
    }

    /** With each of these tests, by name and in the map's order, in place of the study's own. */
    public MonteCarloStudy varyTests(Map<String, TestPlan> tests) {
        return vary(Factor.tests(tests));
    }

    /** Fitting another model than the true one. Its parameters are measured against the true ones of the same name. */
    public MonteCarloStudy fitAs(DegradationModel model) {
        if (!simulation
                .indicators()
                .containsAll(model.indicators().stream().map(Indicator::name).toList())) {
            throw new InvalidInputException(
                    "validate.fit_as",
                    "The fitted model has an indicator that is not simulated.",
                    "Keep to " + simulation.indicators() + ".");
        }
        return with(s -> s.fitted = model);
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

    /** Every combination of what is varied; one if nothing is. */
    public List<Scenario> scenarios() {
        return setup().scenarios();
    }

    /** The data that one replicate of {@code run(seed)} fits; replicates are counted from 0. */
    public DegradationData data(long seed, long replicate) {
        return data(seed, 0, replicate);
    }

    /** The same, in the scenario with an index. */
    public DegradationData data(long seed, int scenario, long replicate) {
        return setup().data(seed, scenario, replicate);
    }

    /** Computes one replicate alone, just as the whole study does. */
    public Replicate replay(long seed, int scenario, long replicate) {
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

    /** The same, and hands every replicate to a consumer: by index, then scenario, on the calling thread. */
    public List<Performance> runAll(long seed, Consumer<? super Replicate> each) {
        Blocks blocks = new Blocks(this, seed);
        Tally tally = blocks.newTally();
        settings.progress.update(0, settings.replicates);
        blocks.run(tally, settings.threads, block -> {
            block.replicates().forEach(each);
            settings.progress.update(tally.replicates(), settings.replicates);
        });
        return tally.performances();
    }

    private Setup setup() {
        return settings.setup(truth, test);
    }

    private MonteCarloStudy vary(Factor factor) {
        List<Factor> factors =
                Stream.concat(settings.factors.stream(), Stream.of(factor)).toList();
        requireDistinct("vary", factors.stream().map(Factor::key).toList());
        return with(s -> s.factors = factors);
    }

    private MonteCarloStudy with(Consumer<Settings> change) {
        Settings copy = settings.clone();
        change.accept(copy);
        return new MonteCarloStudy(truth, test, simulation, copy);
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
