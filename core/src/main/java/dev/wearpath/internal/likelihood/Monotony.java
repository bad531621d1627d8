package dev.wearpath.internal.likelihood;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.WearProcess;
import java.util.List;

/** Refuses what a process that only grows cannot give, or has no closed law for. */
final class Monotony {
    private Monotony() {}

    /** A fall comes before a step of zero, because the mend for a zero would not mend it. */
    static void requireGrowth(List<Cohort> cohorts, List<List<UnitPath>> members) {
        for (boolean zeros : new boolean[] {false, true}) {
            for (int c = 0; c < cohorts.size(); c++) {
                for (Track track : cohorts.get(c).tracks()) {
                    requireGrowth(track, members.get(c), zeros);
                }
            }
        }
    }

    private static void requireGrowth(Track track, List<UnitPath> units, boolean zeros) {
        Indicator indicator = track.moments.slots().indicator();
        if (indicator.process() == WearProcess.WIENER) {
            return;
        }
        // An exact start may lie above the middle of its cell, which is what the next reading shows.
        double slack = indicator.resolution().orElse(0) / 2;
        for (int at = 0; at < track.wear.length; at++) {
            double wear = track.wear[at];
            if (zeros ? wear == 0 && slack == 0 : wear < 0 && wear <= -slack) {
                String where = "In unit " + units.get(at / track.size()).id() + ", " + indicator.name()
                        + (zeros ? " has not changed" : " falls back by " + Words.number(-wear, 4)) + " at time "
                        + Words.number(track.moments.steps().end(at % track.size())) + ", but under the "
                        + Words.key(indicator.process()) + " process wear only grows.";
                throw new InvalidInputException(
                        "indicators." + indicator.name() + ".process",
                        where,
                        zeros
                                ? "If the gauge rounds, give its step as 'resolution'; or use 'process: wiener'."
                                : "Use 'process: wiener', or check the reading and the threshold's sign.");
            }
        }
    }

    /** Increments at two stresses add up to one of their own family only if stress just speeds up the clock. */
    static void requireOneLaw(Indicator indicator, Steps steps) {
        int step = steps.firstMixed();
        if (indicator.process() != WearProcess.WIENER && indicator.variancePower() != 1 && step >= 0) {
            throw new InvalidInputException(
                    "indicators." + indicator.name() + ".variance_power",
                    "The stress changes between the readings of " + indicator.name() + " at "
                            + Words.number(steps.start(step)) + " and " + Words.number(steps.end(step))
                            + ", and that wear is " + Words.key(indicator.process())
                            + " only if variance_power is 1.",
                    "Read the units when the stress changes, or set variance_power to 1.");
        }
    }
}
