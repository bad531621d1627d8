package dev.wearpath.simulation.internal;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.Simulator;
import dev.wearpath.internal.copula.Draws;
import dev.wearpath.internal.life.LifeTask;
import dev.wearpath.internal.tree.continuous.Dynamics;
import dev.wearpath.internal.tree.continuous.Histories;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The service through which core reaches this module. */
public final class CoreSimulator implements Simulator {
    @Override
    public void forEachUnit(Parameters parameters, TestGroup group, long seed, Consumer<UnitPath> consumer) {
        Simulation.of(parameters, TestPlan.of(group)).forEachUnit(seed, consumer);
    }

    @Override
    public LongFunction<DegradationData> resampler(Parameters parameters, DegradationData data) {
        return new Resampler(parameters, data);
    }

    @Override
    public Histories histories(Dynamics dynamics, double horizon, int steps, double relativeError, long seed) {
        return TreeWalk.histories(dynamics, horizon, steps, relativeError, seed);
    }

    @Override
    public Draws draws(long seed) {
        return new StreamDraws(RandomStream.of(seed, 0));
    }

    @Override
    public double[] lives(LifeTask task, double @Nullable [] deadlines, long seed, int threads, int from, int to) {
        return LifeWalk.lives(task, deadlines, seed, threads, from, to);
    }
}
