package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.data.DegradationData;
import dev.wearpath.model.Indicator;
import dev.wearpath.tables.DataSource;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Takes the start of an indicator that has only a limit from the readings at time 0. */
final class Starts {
    private static final String MEND =
            "Add 'start', the reading of a new unit, or give 'threshold', the change at which it fails.";

    private Starts() {}

    /** The indicators, with their starts. The data are read only if one is needed. */
    static List<Indicator> fill(ModelSection form, Optional<DataSource> source, Document document, Findings findings) {
        List<IndicatorSection> lacking =
                form.indicators().stream().filter(Starts::lacksStart).toList();
        if (!document.root().entries().containsKey("data")) {
            lacking.forEach(entry -> entry.entry().fault("The limit has no start, and no data to take it from.", MEND));
        }
        Optional<DegradationData> data = lacking.isEmpty() || !form.sound()
                ? Optional.empty()
                : source.flatMap(found -> load(found, document, findings));
        return form.indicators().stream()
                .map(entry -> data.filter(unused -> lacksStart(entry))
                        .flatMap(readings -> start(entry, readings))
                        .map(entry.indicator()::start)
                        .orElse(entry.indicator()))
                .toList();
    }

    private static boolean lacksStart(IndicatorSection entry) {
        return entry.indicator().limit().isPresent()
                && entry.indicator().start().isEmpty();
    }

    private static Optional<DegradationData> load(DataSource source, Document document, Findings findings) {
        try {
            return Optional.of(DataSection.load(source, document).data());
        } catch (InvalidInputException refusal) {
            findings.add(refusal);
            return Optional.empty();
        }
    }

    private static Optional<Double> start(IndicatorSection section, DegradationData data) {
        int index = data.indexOf(section.name());
        DoubleSummaryStatistics first = data.units().stream()
                .filter(unit -> unit.schedule().time(0) == 0 && unit.hasReading(index, 0))
                .mapToDouble(unit -> unit.reading(index, 0))
                .summaryStatistics();
        Value entry = section.entry();
        if (first.getCount() == 0) {
            return entry.refuse("The limit has no start, and the data have no reading at time 0.", MEND);
        }
        boolean equal = first.getMin() == first.getMax();
        long without = data.units().size() - first.getCount();
        if (!equal && without > 0) {
            // Those units would begin at the mean, and their own offset would count as wear.
            return entry.refuse(
                    "The limit has no start; the readings at time 0 differ, and some units have none.", MEND);
        }
        double limit = section.indicator().limit().orElseThrow();
        if (first.getMin() <= limit && limit <= first.getMax()) {
            return entry.refuse("The limit " + Words.number(limit) + " lies among the readings at time 0.", MEND);
        }
        double start = equal ? first.getMin() : first.getAverage();
        String source = equal
                ? "its reading at time 0"
                : "the mean of its readings at time 0, which run from " + Words.number(first.getMin(), 6) + " to "
                        + Words.number(first.getMax(), 6) + "; life is that of a unit that starts there";
        entry.findings()
                .note("The start of " + section.name() + " is taken as " + Words.number(start, 6) + ", " + source + "."
                        + (without > 0 ? " Units with no reading at time 0 begin there too." : ""));
        return Optional.of(start);
    }
}
