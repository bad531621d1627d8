package dev.wearpath.signals;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.Problems;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Failure thresholds from units that ran to failure. */
public final class Thresholds {
    private Thresholds() {}

    /**
     * The mean change of an indicator's trend from the first reading to the last, over the failed units; negative if it
     * falls. Refuses units that are unknown or have too few readings.
     */
    public static double of(DegradationData data, String indicator, Collection<String> failedUnits) {
        int index = data.indexOf(indicator);
        Set<String> ids = new LinkedHashSet<>(failedUnits);
        if (ids.isEmpty()) {
            throw new InvalidInputException("", "No unit is named as failed.", "Name those that ran to failure.");
        }
        Problems problems = new Problems();
        double sum = 0;
        for (String id : ids) {
            Optional<UnitPath> unit =
                    data.units().stream().filter(each -> each.id().equals(id)).findFirst();
            Optional<Trend> trend = unit.flatMap(found -> Trend.of(found, index));
            if (trend.isPresent()) {
                sum += trend.get().change();
            } else if (unit.isEmpty()) {
                problems.add("", "The failed unit " + id + " is not in the data.", "Check its name.");
            } else {
                problems.add(
                        "",
                        "The failed unit " + id + " has too few readings of " + indicator + " for a trend.",
                        "Give at least " + Trend.MIN_READINGS + ", or set the threshold yourself.");
            }
        }
        problems.throwIfAny();
        return sum / ids.size();
    }
}
