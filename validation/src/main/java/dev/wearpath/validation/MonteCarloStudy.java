package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.FisherInformation;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.internal.Words;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.simulation.internal.OrderedBlocks;
import java.util.List;
import java.util.function.Consumer;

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
public final class MonteCarloStudy {
    private static final long MAX_REPLICATES = 100_000_000;
    private static final double MAX_READINGS = 1e12;

    /** Changed only while a copy is being made. */
    private static final class Settings implements Cloneable {
        List<Target> targets = List.of();
        List<String> quantities = List.of();
        long replicates = 2000;
        List<Estimator> estimators = List.of(Estimator.maximumLikelihood());
        List<IntervalMethod> intervals = List.of(IntervalMethod.wald());
        double level = 0.95;
        int threads = OrderedBlocks.allCores();
        Progress progress = Progress.NONE;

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
    private final Simulation simulation;
    private final Settings settings;

    private MonteCarloStudy(Parameters truth, Simulation simulation, Settings settings) {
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
        return new MonteCarloStudy(parameters, simulation, new Settings());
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
        return with(s -> s.threads = OrderedBlocks.requireThreads(count));
    }

    /** With a listener, which hears how many replicates are done. */
    public MonteCarloStudy progress(Progress listener) {
        return with(s -> s.progress = listener);
    }

    /** The data that one replicate of {@code run(seed)} fits; replicates are counted from 0. */
    public DegradationData data(long seed, long replicate) {
        return Replicates.data(simulation, seed, replicate);
    }

    /**
     * Runs the study.
     *
     * @throws InvalidInputException if a target or quantity is not the model's, no estimator suits an interval, or the replicates have over 20 million readings
     *     each or 10<sup>12</sup> in all
     */
    public Performance run(long seed) {
        long total = settings.replicates;
        double readings = (double) total * (double) simulation.readings();
        if (readings > MAX_READINGS) {
            throw new InvalidInputException(
                    "validate.replicates",
                    total + " replicates of this test have " + Words.number(readings, 3)
                            + " readings, past the limit of " + Words.number(MAX_READINGS) + ".",
                    "Use fewer replicates, units or inspections.");
        }
        Comparison comparison = Comparison.of(
                truth,
                settings.targets,
                settings.quantities,
                Pairings.of(settings.estimators, settings.intervals),
                settings.level);
        Replicates replicates = new Replicates(truth.model(), simulation, comparison, seed, total);
        StudyTally tally = new StudyTally(comparison);
        settings.progress.update(0, total);
        OrderedBlocks.run(replicates.blocks(), settings.threads, replicates::block, block -> {
            block.forEach(tally::merge);
            settings.progress.update(tally.replicates(), total);
        });
        return tally.performance(comparison, simulation.notes());
    }

    private MonteCarloStudy with(Consumer<Settings> change) {
        Settings copy = settings.clone();
        change.accept(copy);
        return new MonteCarloStudy(truth, simulation, copy);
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
