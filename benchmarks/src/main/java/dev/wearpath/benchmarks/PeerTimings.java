package dev.wearpath.benchmarks;

import dev.wearpath.bayes.Bayes;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.benchmarks.Results.Goal;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.study.Study;
import dev.wearpath.validation.MonteCarloStudy;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The brake study, warm and on one thread, beside the peer scripts. */
record PeerTimings(Programs programs, Results results, Stopwatch watch, boolean quick) {
    void validation() throws InterruptedException {
        int count = quick ? 3 : 100;
        results.row(
                "Simulate, fit, Wald interval for B10",
                "replicates/s",
                replicateRate(1),
                "`brake.py validate " + count + "`",
                programs.peer(results, "replicates/s", "python3", "brake.py", "validate", "" + count),
                Goal.atLeast(200));
    }

    void threads() {
        double one = replicateRate(1);
        results.row(
                "Validation on two threads", "replicates/s", replicateRate(2), "one thread", one, Goal.atLeast(1.8));
    }

    void posterior(Path csv) throws InterruptedException {
        String quoted = "'" + csv.toString().replace("'", "''") + "'";
        Study study = Study.read(Path.of(programs.example("brake-bayes.yaml")), List.of("data=" + quoted));
        DegradationData data = study.readData().data();
        // As the peer does, take the direction of wear from the data.
        DegradationModel model = study.model().toBuilder()
                .indicators(study.model().indicators().stream()
                        .map(each -> each.threshold(Math.copySign(each.distance(), change(data, each.name()))))
                        .toList())
                .build();
        Bayes bayes = Bayes.estimator().priors(study.priors()).threads(1);
        double seconds = watch.time(seed -> bayes.fit(model, data, 1));
        Posterior posterior = Posterior.of(bayes.fit(model, data, 1));
        double ess = study.model().parameters().stream()
                .mapToDouble(
                        p -> Objects.requireNonNull(posterior.summary(p, 0.95).essBulk()))
                .min()
                .orElseThrow();
        String iterations = quick ? "200" : "5000";
        results.row(
                "Posterior sampling",
                "ESS/s",
                ess / seconds,
                "`brake_jags.R`, " + iterations + " iterations",
                programs.peer(results, "ESS/s", "Rscript", "brake_jags.R", csv.toString(), iterations),
                Goal.atLeast(500));
        results.note("ESS is the smallest bulk ESS of a parameter, on " + csv.getFileName()
                + ". Both times include adaptation.");
    }

    private static double change(DegradationData data, String indicator) {
        int j = data.indexOf(indicator);
        return data.units().stream()
                .mapToDouble(unit -> unit.reading(j, unit.schedule().size() - 1) - unit.reading(j, 0))
                .sum();
    }

    void paths() throws InterruptedException {
        int units = quick ? 6000 : 120_000;
        Simulation simulation = Simulation.of(Workload.LINEAR.truth(), Workload.LINEAR.test(units / Workload.GROUPS));
        double readings = (double) units * Workload.INSPECTIONS * Workload.INDICATORS;
        results.row(
                "Paths, kept in memory",
                "readings/s",
                readings / watch.time(simulation::data),
                "`brake.py simulate " + units + "`",
                programs.peer(results, "readings/s", "python3", "brake.py", "simulate", "" + units),
                Goal.atLeast(5));
        double streamed = watch.time(seed -> {
            UnitPath[] recent = new UnitPath[1];
            simulation.forEachUnit(seed, unit -> recent[0] = unit);
            return recent;
        });
        results.row(
                "Paths, streamed",
                "ns/reading",
                1e9 * streamed / readings,
                "a bare ziggurat draw",
                1e9 * watch.time(Primitive.NORMAL_DRAW),
                Goal.atMost(2));
        results.note("The paths' rows don't count readings at time 0.");
    }

    private double replicateRate(int threads) {
        int count = quick ? 200 : 10_000;
        MonteCarloStudy study = MonteCarloStudy.of(Workload.LINEAR.truth(), Workload.LINEAR.test(3))
                .targets(Workload.B10)
                .quantities("B10")
                .intervals(IntervalMethod.wald())
                .replicates(count)
                .threads(threads);
        return count / watch.time(study::run);
    }
}
