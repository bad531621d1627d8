package dev.wearpath.life;

import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.moments.StepMoments;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;

/** How the indicators of an average unit move. Under a transform, the average is taken on its scale. Immutable. */
public final class MeanPath {
    private final Parameters parameters;
    private final double[] values;
    private final ModelParts parts;

    private MeanPath(Parameters parameters) {
        this.parameters = parameters;
        values = parameters.values();
        parts = CompiledModel.of(parameters.model()).parts().bind(values);
    }

    /** Under a model. */
    public static MeanPath of(Parameters parameters) {
        return new MeanPath(parameters);
    }

    /** The change in an indicator's reading from time 0 to each time of a schedule. */
    public double[] changes(String indicator, Loading loading, Schedule schedule) {
        int index = parts.indicatorIndex(indicator);
        Gauge gauge = parts.indicator(index).gauge();
        double[] steps = StepMoments.of(
                        parts, values, index, loading, schedule.fromZero().times())
                .mean();
        double[] changes = new double[schedule.size()];
        double beta = meanEffect(index);
        double wear = 0;
        for (int k = 0; k < steps.length; k++) {
            wear += beta * steps[k];
            changes[k + changes.length - steps.length] =
                    gauge.transform() == null ? gauge.direction() * wear : gauge.reading(wear) - gauge.start();
        }
        return changes;
    }

    /** An indicator's wear for each unit of its time scale, at the given levels. */
    public double rate(String indicator, StressLevels levels) {
        int index = parts.indicatorIndex(indicator);
        return meanEffect(index)
                * values[parts.indicator(index).rate()]
                * parameters.accelerationFactor(indicator, levels);
    }

    private double meanEffect(int indicator) {
        return parts.effect(parts.indicator(indicator).effect(), values)
                .matched()
                .mean();
    }
}
