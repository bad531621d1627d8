package dev.wearpath.study;

import dev.wearpath.Words;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.TemperatureUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One stress of the study.
 *
 * @param stress empty if the entry has a fault
 * @param label the unit of its levels, for display
 */
record StressSection(String name, Optional<Stress> stress, String label, String column) {

    static List<StressSection> readAll(Value section) {
        return section.entries().orElse(Map.of()).entrySet().stream()
                .map(entry -> entry.getValue()
                        .keys(keys -> Optional.of(read(entry.getKey(), entry.getValue(), keys)))
                        .orElse(new StressSection(entry.getKey(), Optional.empty(), "", entry.getKey())))
                .toList();
    }

    private static StressSection read(String name, Value entry, Keys keys) {
        String laws = Stream.of(StressLaw.values()).map(Words::key).collect(Collectors.joining(", "));
        Optional<StressLaw> law =
                keys.required("law", "Add one of " + laws + ".").flatMap(value -> value.choice(StressLaw.class));
        Optional<Double> use =
                keys.required("use", "Add the level in normal use.").flatMap(Value::number);
        boolean thermal = law.filter(StressLaw::isThermal).isPresent();
        String unit = keys.optional("unit")
                .flatMap(value -> thermal ? value.choice(List.of("C", "K", "F")) : value.text())
                .orElse(thermal ? "C" : "");
        String column = keys.optional("column").flatMap(Value::text).orElse(name);

        TemperatureUnit scale = switch (thermal ? unit : "C") {
            case "K" -> TemperatureUnit.KELVIN;
            case "F" -> TemperatureUnit.FAHRENHEIT;
            default -> TemperatureUnit.CELSIUS;
        };
        Optional<Stress> stress = law.isPresent() && use.isPresent()
                ? entry.attempt(() -> Stress.of(name, law.get(), use.get(), scale))
                : Optional.empty();
        return new StressSection(name, stress, thermal && !unit.equals("K") ? "°" + unit : unit, column);
    }

    /** Reads a level at which this stress's law has a meaning. */
    Optional<Double> level(Value value) {
        return value.number()
                .flatMap(level -> value.attempt(() -> {
                    stress.ifPresent(known -> known.requireLevel(level, ""));
                    return level;
                }));
    }
}
