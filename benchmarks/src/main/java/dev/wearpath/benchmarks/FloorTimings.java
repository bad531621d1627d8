package dev.wearpath.benchmarks;

import dev.wearpath.benchmarks.Results.Goal;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.model.DegradationModel;
import java.util.List;

/**
 * Fits and intervals against the special-function calls that they need. The counts come from the problem's size and
 * never from our own search, so a wasteful search can't raise its own allowance.
 */
record FloorTimings(Results results, Stopwatch watch) {
    private static final int STEPS = 10;
    private static final int CELLS = Workload.GROUPS * Workload.INSPECTIONS * Workload.INDICATORS;
    private static final int CHANGES = 3 * CELLS;
    private static final int RESAMPLES = 199;
    private static final int NODES = 24;

    void fits() {
        double log = watch.time(Primitive.LOG);
        double gammas = watch.time(Primitive.LOG_GAMMA) + watch.time(Primitive.DIGAMMA);
        double margin = watch.time(Primitive.NORMAL_CDF) + watch.time(Primitive.EXP) + log;
        fit("Power-time", Workload.POWER, "E C (pow + log)", 0, CELLS * (watch.time(Primitive.POW) + log));
        fit("Gamma", Workload.GAMMA, "N log + E C (lnΓ + ψ + log)", CHANGES * log, CELLS * (gammas + log));
        fit("Inverse Gaussian", Workload.INVERSE_GAUSSIAN, "N log + E C log", CHANGES * log, CELLS * log);
        fit("Frank copula", Workload.COPULA, "E N (Φ + exp + log)", 0, CHANGES * margin);
        results.note("A fit is allowed E = " + STEPS + " + p likelihoods with gradients: " + STEPS
                + " steps, and one for each of its p parameters for the information. It has N = " + CHANGES
                + " changes of reading, in C = " + CELLS + " cells of group, inspection and indicator.");
    }

    void calibrated() {
        Fit fit = MaximumLikelihood.fit(Workload.LINEAR.truth().model(), Workload.LINEAR.data());
        IntervalMethod method = IntervalMethod.calibrated(RESAMPLES);
        double ours = watch.time(seed -> method.estimates(fit, List.of(Workload.B10), 0.95, seed));
        double passage = 2 * watch.time(Primitive.NORMAL_CDF) + watch.time(Primitive.EXP);
        double floor = RESAMPLES * CHANGES * watch.time(Primitive.NORMAL_DRAW)
                + 2.0 * passes(fit.model()) * NODES * Workload.INDICATORS * passage;
        results.row(
                "Calibrated interval for B10",
                "ms",
                1e3 * ours,
                "R N draw + 2 E Q K (2 Φ + exp)",
                1e3 * floor,
                Goal.atMost(10));
        results.note("A calibrated interval is allowed R = " + RESAMPLES + " data sets of N = " + CHANGES
                + " draws, and for each limit E = " + passes(fit.model()) + " reliabilities, each on Q = " + NODES
                + " nodes of the unit effect and K = " + Workload.INDICATORS + " indicators.");
    }

    private void fit(String name, Workload workload, String formula, double once, double eachPass) {
        DegradationModel model = workload.truth().model();
        DegradationData data = workload.data();
        double ours = watch.time(seed -> MaximumLikelihood.fit(model, data));
        results.row(name + " fit", "ms", 1e3 * ours, formula, 1e3 * (once + passes(model) * eachPass), Goal.atMost(10));
    }

    private static int passes(DegradationModel model) {
        return STEPS + model.parameters().size();
    }
}
