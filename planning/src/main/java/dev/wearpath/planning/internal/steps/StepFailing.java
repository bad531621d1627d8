package dev.wearpath.planning.internal.steps;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.life.Life;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.Arrays;

/** The share of units past a threshold at the end of rising steps. */
public final class StepFailing {
    public static final String NOTE =
            "Under step loading, max_failing caps the share that would fail at a steady stress with"
                    + " the same mean and variance of wear at the end. That is exact if stress only speeds up the clock, and"
                    + " otherwise approximate.";

    private StepFailing() {}

    public static double share(Parameters parameters, Loading loading, double end) {
        DegradationModel model = parameters.model();
        Layout layout = Layout.of(model);
        double[] working = layout.working(parameters.values());
        StressLevels use = StressLevels.none();
        for (var stress : model.stresses()) {
            use = use.with(stress.name(), stress.use());
        }
        double[] times = new double[loading.steps().size() + 1];
        for (int i = 1; i < times.length; i++) {
            times[i] = Math.min(end, loading.steps().get(i - 1).until());
        }
        Steps stepped = new Steps(model, loading, times);
        Steps steady = new Steps(model, Loading.constant(use), new double[] {0, end});
        Parameters matched = parameters;
        for (int j = 0; j < layout.indicators(); j++) {
            Moments real = new Moments(layout.indicator(j), stepped);
            Moments atUse = new Moments(layout.indicator(j), steady);
            real.compute(working);
            atUse.compute(working);
            String name = model.indicators().get(j).name();
            double faster = Arrays.stream(real.mean).sum() / atUse.mean[0];
            double noisier = Math.sqrt(Arrays.stream(real.variance).sum() / atUse.variance[0]);
            matched = matched.with(name + ".rate", parameters.get(name + ".rate") * faster)
                    .with(name + ".sigma", parameters.get(name + ".sigma") * noisier);
        }
        return Life.atUse(matched).unreliability(end);
    }
}
