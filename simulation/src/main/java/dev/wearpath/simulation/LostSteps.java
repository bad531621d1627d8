package dev.wearpath.simulation;

import dev.wearpath.Words;
import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.List;

/** Warns of steps that are too small to change a reading's last digit, and so come out as 0. */
final class LostSteps {
    /** The expected number in a test from which they are worth a note. */
    private static final double NOTABLE = 1e-3;

    private LostSteps() {}

    static List<String> notes(Parameters parameters, List<TestGroup> groups) {
        List<String> notes = new ArrayList<>();
        List<Indicator> indicators = parameters.model().indicators();
        for (int j = 0; j < indicators.size(); j++) {
            Indicator indicator = indicators.get(j);
            if (indicator.process() == WearProcess.WIENER
                    || indicator.resolution().isPresent()) {
                continue;
            }
            double lost = 0;
            double steps = 0;
            for (TestGroup group : groups) {
                lost += group.units() * perUnit(parameters, j, group);
                steps += group.units() * (group.inspections().size() - 1.0);
            }
            if (lost > NOTABLE) {
                notes.add("Roughly " + Words.number(100 * lost / steps, 2) + "% of the simulated steps of "
                        + indicator.name() + " are too small for the 16 digits of a reading, and come out as 0."
                        + " A fit refuses such data. Give the gauge's step as 'resolution', or inspect less often.");
            }
        }
        return notes;
    }

    /** Rough, because it takes each reading to lie on the mean path. */
    private static double perUnit(Parameters parameters, int index, TestGroup group) {
        Indicator indicator = parameters.model().indicators().get(index);
        Increment law = Increment.of(indicator.process());
        StepMoments moments = StepMoments.of(parameters, group.loading(), group.inspections());
        double level = Math.abs(indicator.start().orElse(0));
        double lost = 0;
        for (int k = 0; k + 1 < group.inspections().size(); k++) {
            double mean = moments.mean(index, k);
            double least = Math.max(Double.MIN_NORMAL, Math.ulp(level) / 2);
            lost += mean > least
                    ? Math.exp(
                            law.tails(least, mean, moments.variance(index, k)).logF())
                    : 1;
            level += mean;
        }
        return lost;
    }
}
