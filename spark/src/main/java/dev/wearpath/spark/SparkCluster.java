package dev.wearpath.spark;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.validation.Cluster;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Computes the blocks of a Monte Carlo study on Spark, each wave of them as one job.
 *
 * <pre>{@code
 * MyStudies.coverage().cluster(SparkCluster.of(context), MyStudies::coverage).run(seed);
 * }</pre>
 */
public final class SparkCluster implements Cluster, AutoCloseable {
    /** Several, so that a slow task leaves the other cores little to wait for. */
    private static final int TASKS_PER_CORE = 4;

    private final SparkConf settings;
    private @Nullable JavaSparkContext context;

    /** Spark starts at the first wave, so that a bad study is refused at once. */
    SparkCluster(SparkConf settings) {
        this.settings = settings;
    }

    /** On a running context, which {@link #close()} would stop. */
    public static SparkCluster of(JavaSparkContext context) {
        SparkCluster cluster = new SparkCluster(context.getConf());
        cluster.context = context;
        return cluster;
    }

    @Override
    public int cores() {
        return context().defaultParallelism();
    }

    @Override
    public List<byte[]> compute(Task study, long first, int count) {
        try {
            return collect(study, LongStream.range(first, first + count).boxed().toList());
        } catch (SparkException e) {
            throw new ComputationException(
                    "cluster failed",
                    "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** In the order of the indices, whichever task ends first. Scala throws the exception without declaring it. */
    private List<byte[]> collect(Task study, List<Long> indices) throws SparkException {
        return context()
                .parallelize(indices, Math.min(indices.size(), TASKS_PER_CORE * cores()))
                .mapPartitions(part -> blocks(study, part))
                .collect();
    }

    private static Iterator<byte[]> blocks(Task study, Iterator<Long> indices) {
        LongFunction<byte[]> compute = study.open();
        List<byte[]> blocks = new ArrayList<>();
        indices.forEachRemaining(index -> blocks.add(compute.apply(index)));
        return blocks.iterator();
    }

    private JavaSparkContext context() {
        if (context == null) {
            if (!settings.contains("spark.master")) {
                throw new InvalidInputException(
                        "--master", "Spark has no master.", "Run the jar with 'spark-submit --master URL'.");
            }
            context = new JavaSparkContext(settings.setIfMissing("spark.app.name", "Wearpath"));
        }
        return context;
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
