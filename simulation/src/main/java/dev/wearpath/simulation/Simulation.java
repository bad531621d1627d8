package dev.wearpath.simulation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.Words;
import dev.wearpath.internal.copula.CopulaStep;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.internal.OrderedBlocks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The readings that a test would give under a model, drawn from their exact law at the inspections. Immutable.
 *
 * <pre>{@code
 * DegradationData data = Simulation.of(parameters, test).data(seed);
 * }</pre>
 *
 * <p>Units are named 1, 2, … through the groups. Each is read at time 0, where an indicator stands at its start, or at
 * 0 if it has none. A unit's readings depend only on the seed and its number, so {@link #forEachUnit}, {@link #data}
 * and {@link #summary} describe the same units, on any number of threads.
 */
public final class Simulation {
    private static final double MAX_READINGS = 1e11;
    private static final double MAX_READINGS_IN_MEMORY = 2e7;

    private final Parameters parameters;
    private final List<String> indicators;
    private final List<GroupSampler> groups;
    private final int threads;
    private final Progress progress;

    private Simulation(Parameters parameters, List<GroupSampler> groups, int threads, Progress progress) {
        this.parameters = parameters;
        this.indicators =
                parameters.model().indicators().stream().map(Indicator::name).toList();
        this.groups = groups;
        this.threads = threads;
        this.progress = progress;
    }

    /**
     * The simulation of a test.
     *
     * @throws InvalidInputException if the test's stresses are not the model's, or it has over 10<sup>11</sup> readings
     */
    public static Simulation of(Parameters parameters, TestPlan test) {

        List<GroupSampler> groups = new ArrayList<>();
        Parameters settled = CopulaStep.settled(parameters, test.groups());
        long firstUnit = 0;
        for (TestGroup group : test.groups()) {
            groups.add(new GroupSampler(settled, group, firstUnit));
            firstUnit += group.units();
        }
        Simulation simulation =
                new Simulation(parameters, List.copyOf(groups), OrderedBlocks.allCores(), Progress.NONE);
        simulation.requireAtMost(MAX_READINGS, "");
        return simulation;
    }

    /** With so many threads for {@link #summary}; the default is one for each core. */
    public Simulation threads(int count) {
        return new Simulation(parameters, groups, OrderedBlocks.requireThreads(count), progress);
    }

    /** With a listener, which hears how many units are done. */
    public Simulation progress(Progress listener) {
        return new Simulation(parameters, groups, threads, listener);
    }

    /** The names of the indicators, in the order of each unit's readings. */
    public List<String> indicators() {
        return indicators;
    }

    /** Sentences on what the readings can't show, such as gamma steps that are too small for a double. */
    public List<String> notes() {
        return LostSteps.notes(
                parameters, groups.stream().map(GroupSampler::group).toList());
    }

    /** The number of readings, over all units and indicators, with those at time 0. */
    public long readings() {
        return (long) readingCount();
    }

    /** Hands each unit to a consumer, in order and on the calling thread. Memory does not grow with the units. */
    public void forEachUnit(long seed, Consumer<? super UnitPath> consumer) {
        long units = groups.get(groups.size() - 1).endUnit();
        for (GroupSampler group : groups) {
            GroupSampler.Cursor cursor = group.cursor(seed);
            for (long unit = group.firstUnit(); unit < group.endUnit(); unit++) {
                consumer.accept(cursor.path(unit));
                progress.update(unit + 1, units);
            }
        }
    }

    /**
     * All units, ready to fit.
     *
     * @throws InvalidInputException if the test has over 20 million readings
     */
    public DegradationData data(long seed) {
        requireAtMost(MAX_READINGS_IN_MEMORY, " that are held in memory at once");
        List<UnitPath> units = new ArrayList<>();
        forEachUnit(seed, units::add);
        return new DegradationData(indicators, units);
    }

    /** A row for each group, indicator and inspection, in that order. Memory does not grow with the units. */
    public List<PathSummary> summary(long seed) {
        return new Summarizer(indicators, groups).run(seed, threads, progress);
    }

    // A double, because an absurd test overflows a long.
    private double readingCount() {
        double count = 0;
        for (GroupSampler sampler : groups) {
            TestGroup group = sampler.group();
            count += (double) group.units() * group.inspections().size() * indicators.size();
        }
        return count;
    }

    private void requireAtMost(double limit, String which) {
        if (readingCount() > limit) {
            throw new InvalidInputException(
                    "test",
                    "The test has " + Words.number(readingCount()) + " readings, past the limit of "
                            + Words.number(limit) + which + ".",
                    "Use fewer units or inspections.");
        }
    }
}
