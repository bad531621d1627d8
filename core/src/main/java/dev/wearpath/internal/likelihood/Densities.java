package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.List;

/** Splits a cohort's log-likelihood into the terms that its model has. */
final class Densities {
    private Densities() {}

    static List<Density> of(DegradationModel model, Cohort cohort) {
        if (model.dependence() == Dependence.CORRELATED) {
            return List.of(new BandedDensity(model, cohort.tracks(), cohort.units()));
        }
        List<Density> terms = new ArrayList<>();
        for (Track track : cohort.tracks()) {
            if (track.moments.slots().effect() < 0) {
                terms.add(alone(model, track, cohort.units()));
            }
        }
        if (model.dependence().isCopula()) {
            terms.add(new CopulaDensity(model, cohort));
        }
        Layout layout = Layout.of(model);
        for (int effect = 0; effect < layout.effects(); effect++) {
            List<Track> tied = new ArrayList<>();
            for (Track track : cohort.tracks()) {
                if (track.moments.slots().effect() == effect) {
                    tied.add(track);
                }
            }
            terms.add(wiener(model, tied, cohort.units(), layout.effectSlot(effect)));
        }
        return terms;
    }

    private static Density alone(DegradationModel model, Track track, int units) {
        Slots slots = track.moments.slots();
        if (slots.indicator().process() == WearProcess.WIENER) {
            return wiener(model, List.of(track), units, -1);
        }
        return slots.indicator().resolution().isPresent()
                ? new RoundedDensity(track, units)
                : new IncrementDensity(track, units);
    }

    private static Density wiener(DegradationModel model, List<Track> tracks, int units, int effectSlot) {
        for (Track track : tracks) {
            if (track.moments.slots().error() >= 0) {
                return new BandedDensity(model, tracks, units);
            }
        }
        return new WienerDensity(tracks, units, effectSlot);
    }
}
