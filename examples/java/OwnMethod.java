import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.Bootstrap;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.Locale;

/** Tests an estimator of one's own against maximum likelihood, on simulated data. */
public final class OwnMethod {
    /** Takes the median of the units' slopes as the rate, which one odd unit can't move far. */
    record MedianSlope(String name) implements Estimator {
        @Override
        public Fit fit(DegradationModel model, DegradationData data, long seed) {
            double[] slopes = data.units().stream()
                    .mapToDouble(unit -> unit.reading(0, 10) / 10)
                    .sorted()
                    .toArray();
            double median = (slopes[(slopes.length - 1) / 2] + slopes[slopes.length / 2]) / 2;
            Parameters usual = Estimator.maximumLikelihood().fit(model, data, seed).parameters();
            return Fit.of(this, usual.with("wear.rate", median), data);
        }
    }

    public static void main(String[] args) {
        var model = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(20))
                .build();
        var test = TestPlan.of(TestGroup.of(9, StressLevels.none(), Schedule.every(1, 10)));
        Performance result = MonteCarloStudy.of(Parameters.of(model, 1.0, 0.3), test)
                .quantities("wear.rate")
                .estimators(Estimator.maximumLikelihood(), new MedianSlope("median"))
                .intervals(Bootstrap.parametric().resamples(39))
                .replicates(100)
                .run(1);
        for (Performance.Row row : result.rows()) {
            System.out.printf(
                    Locale.ROOT,
                    "%s: empirical SE %.4f, coverage %.2f%n",
                    row.estimator(),
                    row.empiricalSe().value(),
                    row.coverage().value());
        }
    }
}
