package dev.wearpath.validation;

import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.List;

/**
 * What a study measures: each estimator with each interval, on each quantity.
 *
 * @param truth the true value of each quantity, in their order
 */
record Comparison(
        List<Quantity> quantities,
        Estimates truth,
        List<Estimator> estimators,
        List<IntervalMethod> intervals,
        double level) {

    static Comparison of(
            Parameters parameters,
            List<Target> targets,
            List<Estimator> estimators,
            List<IntervalMethod> intervals,
            double level) {
        List<Quantity> quantities = new ArrayList<>();
        List<Estimate> truth = new ArrayList<>();
        for (Parameter parameter : parameters.model().parameters()) {
            quantities.add(parameter);
            truth.add(new Estimate(parameter.name(), parameters.get(parameter.name()), null, null));
        }
        List<String> notes = List.of();
        if (!targets.isEmpty()) {
            Estimates life = Life.atUse(parameters).estimates(targets);
            quantities.addAll(targets);
            truth.addAll(life.rows());
            notes = life.notes();
        }
        return new Comparison(List.copyOf(quantities), new Estimates(truth, notes), estimators, intervals, level);
    }
}
