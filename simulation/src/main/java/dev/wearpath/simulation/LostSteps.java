package dev.wearpath.simulation;

import dev.wearpath.Words;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.moments.StepMoments;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.util.ArrayList;
import java.util.List;

/** Warns of growing steps that are too small to change a reading's last digit, and so come out as 0. */
final class LostSteps {
    /** The expected number in a test from which they are worth a note. */
    private static final double NOTABLE = 1e-3;

    private LostSteps() {}

    static List<String> notes(Parameters parameters, List<TestGroup> groups) {
        List<String> notes = new ArrayList<>();
        double[] values = parameters.values();
        ModelParts parts = CompiledModel.of(parameters.model()).parts().bind(values);
        for (int j = 0; j < parts.indicators().size(); j++) {
            IndicatorParts indicator = parts.indicator(j);
            if (!indicator.law().isMonotone() || indicator.gauge().rounds()) {
                continue;
            }
            // Under a normal unit effect, a unit whose β is not positive never wears.
            double still = Normal.cdf(parts.effect(indicator.effect(), values).x(0));
            double lost = 0;
            double steps = 0;
            for (TestGroup group : groups) {
                double count = group.inspections().size() - 1.0;
                lost += group.units()
                        * (still * count
                                + (1 - still)
                                        * perUnit(
                                                indicator,
                                                StepMoments.of(
                                                        parts,
                                                        values,
                                                        j,
                                                        group.loading(),
                                                        group.inspections().times())));
                steps += group.units() * count;
            }
            if (lost > NOTABLE) {
                notes.add("Roughly " + Words.number(100 * lost / steps, 2) + "% of the simulated steps of "
                        + indicator.name() + " are too small for the 16 digits of a reading, and come out as 0."
                        + " A fit refuses such data. "
                        + (still * steps > lost / 2
                                ? "Use 'unit_distribution: lognormal', under which every unit wears."
                                : "Give the gauge's step as 'resolution', or inspect less often."));
            }
        }
        return notes;
    }

    /** Rough, because it takes each reading to lie on the mean path. */
    private static double perUnit(IndicatorParts indicator, StepMoments moments) {
        Gauge gauge = indicator.gauge();
        double level = gauge.hasStart() ? Math.abs(gauge.level(gauge.start())) : 0;
        double lost = 0;
        for (int k = 0; k < moments.mean().length; k++) {
            double mean = moments.mean()[k];
            double least = Math.max(Double.MIN_NORMAL, Math.ulp(level) / 2);
            lost += mean > least ? Math.exp(indicator.law().logCumulative(least, mean, moments.variance()[k])) : 1;
            level += mean;
        }
        return lost;
    }
}
