import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.Map;

/** Plans a test from made-up values, and checks its promised precision by simulation. */
public final class PlanAndCheck {
    public static void main(String[] args) {
        var model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 50))
                .indicator(Indicator.wiener("wear").threshold(25))
                .build();
        var values = Parameters.of(model, Map.of("wear.rate", 0.001, "wear.temperature", 0.6, "wear.sigma", 0.04));
        Target b10 = Target.quantile(0.1);

        Plan plan = Planner.minimizing(b10)
                .units(12)
                .levels(2)
                .range("temperature", 50, 110, 5)
                .inspections(Schedule.every(48, 960))
                .search(values, 1);
        Performance check = MonteCarloStudy.of(values, plan.test())
                .targets(b10)
                .replicates(500)
                .run(1);

        System.out.println(plan);
        System.out.println("promised " + Math.sqrt(plan.criterion()));
        Performance.Row row = check.row("B10");
        System.out.println("simulated " + row.empiricalSe().value() / row.truth());
    }
}
