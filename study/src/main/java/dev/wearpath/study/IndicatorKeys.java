package dev.wearpath.study;

import static dev.wearpath.study.Settings.boxed;
import static dev.wearpath.study.internal.Types.FLAG;
import static dev.wearpath.study.internal.Types.NUMBER;
import static dev.wearpath.study.internal.Types.POSITIVE;
import static dev.wearpath.study.internal.Types.TEXT;

import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parts;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.Transform;
import dev.wearpath.model.WearProcess;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Types;
import java.util.Optional;

/** The keys of an indicator. */
final class IndicatorKeys {
    private static final Settings<Indicator, Indicator> FAILURE = new Settings<>();

    static final Key<Double> THRESHOLD = FAILURE.add(
            "threshold",
            NUMBER,
            "The change at which a unit fails; negative for a fall.",
            Indicator::threshold,
            it -> it.limit().isPresent() ? Optional.empty() : boxed(it.threshold()));
    static final Key<Double> LIMIT = FAILURE.add(
            "limit", NUMBER, "The reading at which a unit fails.", Indicator::limit, it -> boxed(it.limit()));
    static final Key<Double> START =
            FAILURE.add("start", NUMBER, "The reading of a new unit.", Indicator::start, it -> boxed(it.start()));

    /** The keys that {@code fit_as} may change. */
    static final Settings<Indicator, Indicator> FORM = new Settings<>();

    static {
        FORM.add(
                "process",
                Types.part(WearProcess.values(), Parts::process, Parts::processes),
                "The law of its increments.",
                Indicator::process,
                it -> Optional.of(it.incrementLaw()));
        FORM.add(
                "time_scale",
                Types.part(TimeScale.values(), Parts::timeScale, Parts::timeScales),
                "How its mean grows with time.",
                Indicator::timeScale,
                it -> Optional.of(it.timeFunction()));
        FORM.add(
                "noise_clock",
                Types.choice(NoiseClock.class),
                "Whether the variance grows with the time scale or with time itself.",
                Indicator::noiseClock,
                it -> Optional.of(it.noiseClock()).filter(NoiseClock.REAL::equals));
        FORM.add(
                "variance_power",
                NUMBER.range(0, 3),
                "The power of the acceleration factor in the variance.",
                Indicator::variancePower,
                it -> Optional.of(it.variancePower()));
        FORM.add(
                "measurement_error",
                FLAG,
                "Whether each reading has a normal error of its own.",
                Indicator::measurementError,
                it -> Optional.of(true).filter(unused -> it.measurementError()));
        FORM.add(
                "resolution",
                POSITIVE,
                "The step to which the gauge rounds.",
                Indicator::resolution,
                it -> boxed(it.resolution()));
        FORM.add(
                "transform",
                Types.part(Transform.values(), Parts::transform, Parts::transforms),
                "The scale on which its readings follow the model.",
                Indicator::transform,
                it -> Optional.of(it.transform()).filter(scale -> !scale.equals(Transform.NONE)));
    }

    private static final Section KEYS = new Section().include(FAILURE.section).include(FORM.section);
    private static final Key<String> UNIT = KEYS.optional("unit", TEXT, "A label for its readings.");

    static {
        KEYS.add(Entry.COLUMN);
    }

    static final Type<Entry<Indicator>> TYPE =
            KEYS.type(IndicatorKeys::read).orElse(value -> Entry.standIn(Indicator.wiener(value.key()), value));

    private IndicatorKeys() {}

    private static Entry<Indicator> read(Fields keys) {
        // A feature's threshold may come from the units that ran to failure.
        if (!keys.has(LIMIT) && !keys.has(StudyKeys.SIGNALS)) {
            keys.require(
                    THRESHOLD, "Add it, the change at which a unit fails, or 'limit', the reading at which it fails.");
        }
        keys.notBoth(THRESHOLD, LIMIT);
        Indicator indicator =
                FORM.read(keys, FAILURE.read(keys, Indicator.wiener(keys.value().key())));
        return Entry.of(indicator, keys.find(UNIT).orElse(""), keys);
    }

    static Mapping write(Mapping given, Indicator indicator) {
        return FORM.write(FAILURE.write(given, indicator), indicator);
    }
}
