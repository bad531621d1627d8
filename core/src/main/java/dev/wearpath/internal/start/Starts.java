package dev.wearpath.internal.start;

import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import java.util.Arrays;
import java.util.List;

/** Where the search for a maximum begins, taken from the data alone, and the size of a large move from there. */
public final class Starts {
    /** The share of the noise that a first start puts down to a gauge. */
    public static final double USUAL_GAUGE_SHARE = 0.2;

    private final ModelParts parts;
    private final List<Cohort> cohorts;
    private final double gaugeShare;
    private final double[] point;
    private final double[] units;

    /**
     * With no values yet.
     *
     * @param gaugeShare of the noise, to put down to each gauge that has an error
     */
    public Starts(ModelParts parts, List<Cohort> cohorts, double gaugeShare) {
        this.parts = parts;
        this.cohorts = cohorts;
        this.gaugeShare = gaugeShare;
        point = new double[parts.size()];
        units = new double[parts.size()];
        Arrays.fill(units, 1);
        for (int slot : parts.ownSlots()) {
            point[slot] = ModelParts.usualWorking(parts.domain(slot));
        }
    }

    /** Fills in those of a block's indicators, and of their unit effects, by the method of moments. */
    public void fitMoments(List<Integer> members) {
        double[] weights = new double[parts.effects()];
        for (int j : members) {
            IndicatorParts indicator = parts.indicator(j);
            MomentFit fit = new MomentFit(cohorts, j, indicator, point);
            fit.run();
            fit.setUnits(units);
            if (indicator.error() >= 0) {
                fit.attributeToGauge(gaugeShare, units);
            }
            if (indicator.effect() >= 0) {
                // A shared effect is a mean over its indicators, weighted by how well each shows it.
                double weight = Math.pow(fit.effectNoise(), -2);
                int slot = parts.effectSlot(indicator.effect());
                weights[indicator.effect()] += weight;
                point[slot] += (fit.effectVariance() - point[slot]) * weight / weights[indicator.effect()];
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
