package dev.wearpath.internal.model;

import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;

/** The mean and variance at β = 1 of each indicator's wear from one time of a schedule to the next. Immutable. */
public final class StepMoments {
    private final double[][] means;
    private final double[][] variances;

    private StepMoments(double[][] means, double[][] variances) {
        this.means = means;
        this.variances = variances;
    }

    public static StepMoments of(Parameters parameters, Loading loading, Schedule schedule) {
        Layout layout = Layout.of(parameters.model());
        Steps steps = new Steps(parameters.model(), loading, schedule.times());
        double[] working = layout.working(parameters.values());
        double[][] means = new double[layout.indicators()][];
        double[][] variances = new double[layout.indicators()][];
        for (int j = 0; j < means.length; j++) {
            Moments moments = new Moments(layout.indicator(j), steps);
            moments.compute(working);
            means[j] = moments.mean;
            variances[j] = moments.variance;
        }
        return new StepMoments(means, variances);
    }

    public double mean(int indicator, int step) {
        return means[indicator][step];
    }

    public double variance(int indicator, int step) {
        return variances[indicator][step];
    }
}
