package dev.wearpath.bayes;

import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import java.util.List;

/** Equal-tailed intervals from a fit's posterior. */
final class Credible implements IntervalMethod {
    static final Credible METHOD = new Credible();

    private Credible() {}

    @Override
    public String name() {
        return "credible";
    }

    @Override
    public Estimates estimates(Fit fit, List<? extends Quantity> quantities, double level, long seed) {
        return Posterior.of(fit).estimates(quantities, level);
    }
}
