package dev.wearpath.internal.fit;

import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import java.util.Arrays;

/** Where the search for a maximum begins, taken from the data alone, and the size of a large move from there. */
public final class Starts {
    private final double[] point;
    private final double[] units;

    public Starts(Likelihood likelihood) {
        this(likelihood, 0.2);
    }

    /** With a share of the noise put down to each gauge that has an error. */
    public Starts(Likelihood likelihood, double gaugeShare) {
        Layout layout = Layout.of(likelihood.model());
        point = new double[layout.size()];
        units = new double[layout.size()];
        Arrays.fill(units, 1);
        double[] weights = new double[layout.effects()];
        for (int j = 0; j < layout.indicators(); j++) {
            Slots slots = layout.indicator(j);
            MomentFit fit = new MomentFit(likelihood.cohorts(), j, slots, point);
            fit.run();
            fit.setUnits(units);
            if (slots.error() >= 0) {
                fit.blameGauge(gaugeShare, units);
            }
            if (slots.effect() >= 0) {
                // A shared effect is a mean over its indicators, weighted by how well each shows it.
                double weight = Math.pow(fit.effectNoise(), -2);
                int slot = layout.effectSlot(slots.effect());
                weights[slots.effect()] += weight;
                point[slot] += (fit.effectVariance() - point[slot]) * weight / weights[slots.effect()];
                units[slot] = Math.min(units[slot], point[slot] + fit.effectNoise());
            }
        }
    }

    /** In working coordinates. */
    public double[] point() {
        return point.clone();
    }

    /** For each working coordinate, a change that alters the likelihood's character. */
    public double[] units() {
        return units.clone();
    }
}
