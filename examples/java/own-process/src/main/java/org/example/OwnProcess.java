package org.example;

import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.validation.MonteCarloStudy;
import java.util.List;
import java.util.Map;

/** Plans, simulates, fits and validates a test of a process that Wearpath has never heard of. */
public final class OwnProcess {
    public static void main(String[] args) {
        var model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 40))
                .indicator(Indicator.wiener("wear").process(new ShockedGamma()).threshold(60))
                .build();
        var truth = Parameters.of(
                model, Map.of("wear.rate", 0.2, "wear.temperature", 0.5, "wear.sigma", 0.4, "wear.shocks", 1.0));
        Target b10 = Target.quantile(0.1);
        System.out.println("True B10 " + Life.atUse(truth).value(b10));

        Plan plan = Planner.minimizing(b10)
                .units(24)
                .levels(2)
                .range("temperature", 60, 100, 20)
                .inspections(Schedule.every(1, 8))
                .search(truth, 1);
        System.out.println(plan);

        Fit fit = MaximumLikelihood.fit(model, Simulation.of(truth, plan.test()).data(1));
        System.out.println(fit.parameters());
        System.out.println(
                IntervalMethod.profile().estimates(fit, List.of(b10), 0.95, 1).get("B10"));

        var row = MonteCarloStudy.of(truth, plan.test())
                .targets(List.of(b10))
                .intervals(List.of(IntervalMethod.wald()))
                .replicates(100)
                .run(1)
                .row("B10");
        System.out.println("Coverage " + row.coverage());
    }
}
