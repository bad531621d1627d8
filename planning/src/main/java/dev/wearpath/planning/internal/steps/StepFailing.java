package dev.wearpath.planning.internal.steps;

import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.moments.StepMoments;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.life.Life;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import java.util.Arrays;

/** The share of units past a threshold at the end of rising steps. */
public final class StepFailing {
    public static final String NOTE =
            "Under step loading, max_failing caps the share that would fail at a steady stress with"
                    + " the same mean and variance of wear at the end. That is exact if stress only speeds up the clock, and"
                    + " otherwise approximate.";

    private StepFailing() {}

    public static double share(Parameters parameters, Loading loading, double end) {
        ModelParts parts = CompiledModel.of(parameters.model()).parts();
        double[] values = parameters.values();
        double[] times = new double[loading.steps().size() + 1];
        for (int i = 1; i < times.length; i++) {
            times[i] = Math.min(end, loading.steps().get(i - 1).until());
        }
        Loading use = Loading.constant(parameters.model().useLevels());
        double[] matched = values.clone();
        for (int j = 0; j < parts.indicators().size(); j++) {
            StepMoments real = StepMoments.of(parts, values, j, loading, times);
            StepMoments atUse = StepMoments.of(parts, values, j, use, new double[] {0, end});
            matched[parts.indicator(j).rate()] *= Arrays.stream(real.mean()).sum() / atUse.mean()[0];
            matched[parts.indicator(j).sigma()] *=
                    Math.sqrt(Arrays.stream(real.variance()).sum() / atUse.variance()[0]);
        }
        return Life.atUse(Parameters.of(parameters.model(), matched)).unreliability(end);
    }
}
