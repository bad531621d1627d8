import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Interval;
import dev.wearpath.life.Target;
import dev.wearpath.life.TargetEstimator;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.validation.DataGenerator;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Tests an estimator of the median life against a Wiener fit, on paths that follow none of Wearpath's models. */
public final class OwnData {
    private static final double THRESHOLD = 20;
    private static final Target MEDIAN = Target.quantile(0.5);

    /** Ten straight paths with lognormal slopes, read with a small error. */
    record Lines(double spread) implements DataGenerator {
        @Override
        public DegradationData data(long seed) {
            var random = new SplittableRandom(seed);
            List<UnitPath> units = new ArrayList<>();
            for (int unit = 1; unit <= 10; unit++) {
                double slope = Math.exp(spread * random.nextGaussian());
                double[] readings = new double[11];
                for (int time = 1; time <= 10; time++) {
                    readings[time] = slope * time + 0.05 * random.nextGaussian();
                }
                var loading = Loading.constant(StressLevels.none());
                units.add(UnitPath.of("u" + unit, loading, Schedule.every(1, 10).fromZero(), readings));
            }
            return new DegradationData(List.of("wear"), units);
        }

        @Override
        public Map<String, Double> truth() {
            return Map.of(MEDIAN.name(), THRESHOLD);
        }

        @Override
        public DataGenerator with(String key, double value) {
            return key.equals("spread") ? new Lines(value) : DataGenerator.super.with(key, value);
        }
    }

    /** Extends each path to the threshold, and puts Student's interval on the logs of those times. */
    record Extrapolation(String name) implements TargetEstimator {
        @Override
        public Estimates estimates(DegradationData data, List<Target> targets, double level, long seed) {
            double[] logs = data.units().stream()
                    .mapToDouble(unit -> Math.log(THRESHOLD * 10 / unit.reading(0, 10)))
                    .toArray();
            double median = Math.exp(StatUtils.mean(logs));
            double se = Math.sqrt(StatUtils.variance(logs) / logs.length);
            double t = new TDistribution(null, logs.length - 1).inverseCumulativeProbability((1 + level) / 2);
            var interval = new Interval(median * Math.exp(-t * se), median * Math.exp(t * se));
            return new Estimates(List.of(new Estimate(MEDIAN.name(), median, median * se, interval)), List.of());
        }
    }

    public static void main(String[] args) {
        var wiener = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(THRESHOLD))
                .build();
        List<Performance> results = MonteCarloStudy.of(new Lines(0.1))
                .vary("spread", 0.1, 0.4)
                .targets(MEDIAN)
                .quantities(MEDIAN.name())
                .fitAs(wiener)
                .estimators(Estimator.maximumLikelihood())
                .targetEstimators(new Extrapolation("extrapolation"))
                .replicates(1000)
                .runAll(1);
        for (Performance result : results) {
            for (Performance.Row row : result.rows()) {
                System.out.printf(
                        Locale.ROOT,
                        "%s, %s: bias %.2f, coverage %.3f%n",
                        result.scenario().label(),
                        row.estimator(),
                        row.bias().value(),
                        row.coverage().value());
            }
        }
    }
}
