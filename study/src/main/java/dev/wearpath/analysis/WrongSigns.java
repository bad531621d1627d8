package dev.wearpath.analysis;

import dev.wearpath.Problem;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the commonest slip in a first study: a threshold that points away from where the readings go. */
final class WrongSigns {
    /** With fewer units, or a smaller share of them, noise could do it. */
    private static final int FEWEST_UNITS = 3;

    private static final double SHARE = 0.85;

    private WrongSigns() {}

    static List<Problem> of(DegradationModel model, DegradationData data) {
        List<Problem> problems = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            boolean rising = indicator.threshold().orElseThrow() > 0;
            int column = data.indexOf(indicator.name());
            long away = data.units().stream()
                    .mapToDouble(unit -> change(unit, column))
                    .filter(change -> rising ? change < 0 : change > 0)
                    .count();
            if (away >= FEWEST_UNITS && (double) away >= SHARE * data.units().size()) {
                String key = indicator.limit().isPresent() ? "limit" : "threshold";
                problems.add(new Problem(
                        "indicators." + indicator.name() + "." + key,
                        "The readings of " + indicator.name() + (rising ? " fall in " : " rise in ") + away + " of "
                                + data.units().size() + " units, but its " + key + " asks for a "
                                + (rising ? "rise." : "fall."),
                        indicator.limit().isPresent()
                                ? "Check the limit and the start."
                                : "Check the threshold's sign, which is negative for a reading that falls."));
            }
        }
        return problems;
    }

    /** From the first reading to the last. */
    private static double change(UnitPath unit, int column) {
        int[] read = IntStream.range(0, unit.schedule().size())
                .filter(k -> unit.hasReading(column, k))
                .toArray();
        return read.length == 0 ? 0 : unit.reading(column, read[read.length - 1]) - unit.reading(column, read[0]);
    }
}
