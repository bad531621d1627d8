import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import java.util.List;

/** Fits a Wiener process to made-up readings, and gives life with an interval. */
public final class FitReadings {
    public static void main(String[] args) {
        var model = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(20))
                .build();
        var loading = Loading.constant(StressLevels.none());
        var times = Schedule.every(1, 4);
        var a = UnitPath.of("A", loading, times, new double[] {0, 1.1, 1.9, 3.2, 4.1});
        var b = UnitPath.of("B", loading, times, new double[] {0, 0.8, 2.0, 2.7, 3.9});
        var data = new DegradationData(List.of("wear"), List.of(a, b));

        Fit fit = MaximumLikelihood.fit(model, data);
        Life life = Life.atUse(fit.parameters());
        Estimates b10 = IntervalMethod.calibrated().estimates(fit, List.of(Target.quantile(0.1)), 0.95, 1);

        System.out.println("rate " + fit.parameters().get("wear.rate"));
        System.out.println("MTTF " + life.mean());
        System.out.println(b10.get("B10"));
        b10.notes().forEach(System.out::println);
    }
}
