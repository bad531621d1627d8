package dev.wearpath.benchmarks;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.life.Life;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.simulation.Simulation;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Each kernel on each kind of model. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first
public class ModelKernels {
    @Param
    public Workload workload = Workload.LINEAR;

    private DegradationData data;
    private Fit fit;
    private Likelihood likelihood;
    private Simulation simulation;
    private double[] point;
    private double[] gradient;
    private long seed;

    @Setup
    public void prepare() {
        DegradationModel model = workload.truth().model();
        data = workload.data();
        fit = MaximumLikelihood.fit(model, data);
        likelihood = CompiledModel.of(model).likelihood(data);
        simulation = Simulation.of(workload.truth(), workload.test(100));
        point = likelihood.parts().working(fit.parameters().values());
        gradient = new double[point.length];
    }

    /** With its gradient. */
    @Benchmark
    public double likelihood() {
        return likelihood.evaluate(point, gradient);
    }

    @Benchmark
    public Fit fit() {
        return MaximumLikelihood.fit(fit.model(), data);
    }

    @Benchmark
    public double life() {
        return Life.atUse(fit.parameters()).value(Workload.B10);
    }

    @Benchmark
    public Estimates calibrated() {
        return IntervalMethod.calibrated().estimates(fit, List.of(Workload.B10), 0.95, seed++);
    }

    /** The time for one unit's path. */
    @Benchmark
    @OperationsPerInvocation(100 * Workload.GROUPS)
    public void paths(Blackhole sink) {
        simulation.forEachUnit(seed++, sink::consume);
    }
}
