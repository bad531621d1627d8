package dev.wearpath.internal;

import dev.wearpath.ComputationException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.copula.Draws;
import dev.wearpath.internal.life.LifeTask;
import dev.wearpath.internal.tree.continuous.Dynamics;
import dev.wearpath.internal.tree.continuous.Histories;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What has no closed form. The simulation module provides it, so that core needs no random numbers. */
public interface Simulator {
    /** Hands each simulated unit of a group to a consumer, in order. */
    void forEachUnit(Parameters parameters, TestGroup group, long seed, Consumer<UnitPath> consumer);

    /** For each seed, new data with the stresses, times and missed readings of the given ones. */
    LongFunction<DegradationData> resampler(Parameters parameters, DegradationData data);

    /** The random numbers that a seed gives, for one thread. */
    Draws draws(long seed);

    /** Runs of a fault tree's module, until its unreliability has a relative standard error or work runs out. */
    Histories histories(Dynamics dynamics, double horizon, int steps, double relativeError, long seed);

    /** The lives of a range of units, or of fewer if work runs out. With deadlines, finite if all indicators fail by theirs. */
    double[] lives(LifeTask task, double @Nullable [] deadlines, long seed, int threads, int from, int to);

    /** The one on the class path, which is looked for once. */
    static Simulator find() {
        final class Found {
            static final Optional<Simulator> PROVIDER = ServiceLoader.load(
                            Simulator.class, Simulator.class.getClassLoader())
                    .findFirst();

            private Found() {}
        }
        return Found.PROVIDER.orElseThrow(() -> new ComputationException(
                "no simulator",
                "This has no closed form under this model, and needs wearpath-simulation on the class path."));
    }
}
