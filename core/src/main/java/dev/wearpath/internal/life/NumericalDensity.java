package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Tails;
import java.util.function.DoubleFunction;

/** Densities of laws that give only their tails. */
final class NumericalDensity {
    private NumericalDensity() {}

    /** From f = F·R·d(logit F)/dt, which keeps its digits in both tails; the step is one in ln t. */
    static double logDensity(DoubleFunction<Tails> tails, double time, double step) {
        if (!(time > 0 && Double.isFinite(time))) {
            return Double.NEGATIVE_INFINITY;
        }
        Tails here = tails.apply(time);
        double slope = (8 * rise(tails, time, step) - rise(tails, time, 2 * step)) / (12 * step);
        return slope > 0 && Double.isFinite(slope)
                ? here.logF() + here.logR() + Math.log(slope / time)
                : Double.NEGATIVE_INFINITY;
    }

    /** The same, with a step that suits the law's spread. */
    static double logDensity(LifeLaw law, double time) {
        double spread = Math.abs(Math.log(law.guess(1) / law.guess(-1)));
        return logDensity(law::tails, time, 3e-3 * Math.max(1e-4, Math.min(1, spread)));
    }

    private static double rise(DoubleFunction<Tails> tails, double time, double step) {
        return tails.apply(time * Math.exp(step)).logitF()
                - tails.apply(time * Math.exp(-step)).logitF();
    }
}
