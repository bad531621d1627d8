package dev.wearpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Target;
import dev.wearpath.life.TargetEstimator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.validation.DataGenerator;
import dev.wearpath.validation.MonteCarloStudy;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class OwnDataOnSparkTest {
    /** One unit, whose only reading is exponential with this mean. */
    private record Exponential(double mean) implements DataGenerator {
        @Override
        public DegradationData data(long seed) {
            double[] readings = {0, mean * new SplittableRandom(seed).nextExponential()};
            UnitPath unit = UnitPath.of("a", Loading.constant(StressLevels.none()), Schedule.at(0, 1), readings);
            return new DegradationData(List.of("wear"), List.of(unit));
        }

        @Override
        public Map<String, Double> truth() {
            return Map.of("MTTF", mean);
        }
    }

    private record Reading(String name) implements TargetEstimator {
        @Override
        public Estimates estimates(DegradationData data, List<Target> targets, double level, long seed) {
            return new Estimates(
                    List.of(new Estimate("MTTF", data.units().get(0).reading(0, 1), null, null)), List.of());
        }
    }

    private static MonteCarloStudy study() {
        return MonteCarloStudy.of(new Exponential(3))
                .targets(Target.mean())
                .targetEstimators(new Reading("reading"))
                .replicates(200);
    }

    @Test
    void ownDataAndAnOwnEstimatorGiveTheLocalResult() {
        SparkConf settings = new SparkConf(false)
                .setMaster("local[2]")
                .setAppName("own data")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1");
        try (SparkCluster cluster = SparkCluster.of(new JavaSparkContext(settings))) {
            assertThat(study().cluster(cluster, OwnDataOnSparkTest::study).run(1))
                    .isEqualTo(study().run(1));
        }
    }
}
