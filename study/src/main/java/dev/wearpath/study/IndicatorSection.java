package dev.wearpath.study;

import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.WearProcess;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One indicator of the study.
 *
 * @param indicator with those of its settings that have no fault
 * @param label the unit of its readings, for display
 */
record IndicatorSection(Indicator indicator, String label, String column, Value entry) {

    static List<IndicatorSection> readAll(Value section, boolean needsThreshold) {
        Optional<Map<String, Value>> entries = section.entries();
        if (entries.filter(Map::isEmpty).isPresent()) {
            section.fault("There is no indicator.", "Add one, as in 'wear: {threshold: 10}'.");
        }
        return entries.orElse(Map.of()).entrySet().stream()
                .map(entry -> entry.getValue()
                        .keys(keys -> Optional.of(read(entry.getKey(), entry.getValue(), keys, needsThreshold)))
                        .orElse(new IndicatorSection(
                                Indicator.wiener(entry.getKey()), "", entry.getKey(), entry.getValue())))
                .toList();
    }

    private static IndicatorSection read(String name, Value entry, Keys keys, boolean needsThreshold) {
        Optional<Value> threshold = keys.requiredIf(
                needsThreshold && !keys.has("limit"),
                "threshold",
                "Add it, the change at which a unit fails, or 'limit', the reading at which it fails.");
        keys.notBoth("threshold", "limit");

        Indicator it = Indicator.wiener(name);
        it = threshold.flatMap(Value::number).map(it::threshold).orElse(it);
        it = keys.optional("limit").flatMap(Value::number).map(it::limit).orElse(it);
        it = keys.optional("start").flatMap(Value::number).map(it::start).orElse(it);
        it = keys.optional("process")
                .flatMap(value -> value.choice(WearProcess.class))
                .map(it::process)
                .orElse(it);
        it = keys.optional("time_scale")
                .flatMap(value -> value.choice(TimeScale.class))
                .map(it::timeScale)
                .orElse(it);
        it = keys.optional("noise_clock")
                .flatMap(value -> value.choice(NoiseClock.class))
                .map(it::noiseClock)
                .orElse(it);
        it = keys.optional("variance_power")
                .flatMap(Value::number)
                .map(it::variancePower)
                .orElse(it);
        it = keys.optional("measurement_error")
                .flatMap(Value::flag)
                .map(it::measurementError)
                .orElse(it);
        it = keys.optional("resolution")
                .flatMap(Value::positive)
                .map(it::resolution)
                .orElse(it);
        return new IndicatorSection(
                it,
                keys.optional("unit").flatMap(Value::text).orElse(""),
                keys.optional("column").flatMap(Value::text).orElse(name),
                entry);
    }

    String name() {
        return indicator.name();
    }
}
