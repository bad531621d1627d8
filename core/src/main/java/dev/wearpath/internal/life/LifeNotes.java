package dev.wearpath.internal.life;

import dev.wearpath.Words;
import dev.wearpath.life.Target;
import java.util.ArrayList;
import java.util.List;

/** What a user must know about a target's value. */
public final class LifeNotes {
    private LifeNotes() {}

    public static List<String> on(LifeLaw law, Target target, double value) {
        List<String> notes = new ArrayList<>(onSurvivors(law, target, value));
        if (law instanceof CopulaSeries series) {
            notes.addAll(series.copulaNotes());
        }
        if (law instanceof SimulatedLife sample) {
            notes.addAll(sample.notes(target));
        }
        return notes;
    }

    private static List<String> onSurvivors(LifeLaw law, Target target, double value) {
        if (target.kind() != Target.Kind.MEAN && Double.isFinite(value)) {
            return List.of();
        }
        double never = MeanLife.neverFailing(law);
        String share = Words.number(100 * never, 3) + "% of units never fail under this model";
        if (Double.isInfinite(value)) {
            return List.of(target.name()
                    + (target.kind() == Target.Kind.MEAN ? " is not defined: " : " is never reached: ") + share + ".");
        }
        if (10 * never > MeanLife.LAST_SURVIVORS) {
            return List.of(target.name() + " is the integral of R up to where R falls to " + Words.number(10 * never, 3)
                    + ", because " + share + ".");
        }
        return List.of();
    }
}
