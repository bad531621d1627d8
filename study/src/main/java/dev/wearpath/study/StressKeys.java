package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.NUMBER;
import static dev.wearpath.study.internal.Types.TEXT;

import dev.wearpath.model.Parts;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TemperatureUnit;
import dev.wearpath.part.AccelerationLaw;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Types;
import dev.wearpath.study.internal.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The keys of a stress, and the levels of stresses wherever they stand. */
final class StressKeys {
    private static final Map<String, TemperatureUnit> TEMPERATURE_UNITS =
            Map.of("C", TemperatureUnit.CELSIUS, "K", TemperatureUnit.KELVIN, "F", TemperatureUnit.FAHRENHEIT);

    /** The keys that {@code fit_as} may change. */
    static final Section FORM = new Section();

    private static final Key<AccelerationLaw> LAW = FORM.required(
            "law",
            Types.part(StressLaw.values(), Parts::stressLaw, Parts::stressLaws),
            "One of arrhenius, eyring, power, exponential.");

    private static final Section KEYS = new Section().include(FORM);
    static final Key<Double> USE = KEYS.required("use", NUMBER, "The level in normal use.");
    private static final Key<String> UNIT =
            KEYS.optional("unit", TEXT, "C, K or F for a temperature; otherwise a label.");

    static {
        KEYS.add(Entry.COLUMN);
    }

    /** A stress that has a fault allows any level. */
    static final Type<Entry<Stress>> TYPE = KEYS.type(StressKeys::read)
            .orElse(value -> Entry.standIn(Stress.of(value.key(), StressLaw.EXPONENTIAL, 0), value));

    /** A level under its stress's name. */
    static final Type<Double> LEVEL = level(Value::key);

    /** A level for each stress. */
    static final Type<StressLevels> LEVELS = new Section()
            .open(LEVEL)
            .type(keys -> levels(keys, true))
            .writing(levels -> NUMBER.byName().writer().apply(levels.asMap()));

    private StressKeys() {}

    private static Entry<Stress> read(Fields keys) {
        AccelerationLaw law = keys.get(LAW);
        String name = keys.value().key();
        if (!law.isThermal()) {
            return Entry.of(Stress.of(name, law, keys.get(USE)), keys.find(UNIT).orElse(""), keys);
        }
        String unit = keys.find(UNIT)
                .flatMap(text -> keys.at(UNIT).orElseThrow().as(Types.word(List.of("C", "K", "F"))))
                .orElse("C");
        Stress stress = Stress.of(name, law, keys.get(USE), Objects.requireNonNull(TEMPERATURE_UNITS.get(unit)));
        return Entry.of(stress, unit.equals("K") ? unit : "°" + unit, keys);
    }

    static Mapping write(Mapping given, Stress stress) {
        Mapping keys = USE.put(LAW.put(given, stress.accelerationLaw()), stress.use());
        boolean implied = stress.temperatureUnit() == TemperatureUnit.CELSIUS && !given.has(UNIT.name());
        return !stress.accelerationLaw().isThermal() || implied
                ? keys
                : UNIT.put(keys, stress.temperatureUnit().name().substring(0, 1));
    }

    /** A level at which the law has a meaning, of the stress that the value's place names. */
    static Type<Double> level(Function<Value, String> stress) {
        return NUMBER.then((level, value) -> {
            Objects.requireNonNull(ModelKeys.stresses(value.around()).get(stress.apply(value)))
                    .part()
                    .requireLevel(level, "");
            return level;
        });
    }

    /** Reads a key for each stress, in the model's order. */
    static <T> Map<String, T> each(Fields keys, Type<T> type, String description, boolean required) {
        List<Key<T>> declared = ModelKeys.stresses(keys).keySet().stream()
                .map(name -> keys.declare(new Key<>(name, type, description, required)))
                .toList();
        Map<String, T> values = keys.given(declared);
        if (required && values.size() < declared.size()) {
            throw new Value.Reported();
        }
        return values;
    }

    static StressLevels levels(Fields keys, boolean all) {
        StressLevels levels = StressLevels.none();
        for (Map.Entry<String, Double> level :
                each(keys, LEVEL, "Its level.", all).entrySet()) {
            levels = levels.with(level.getKey(), level.getValue());
        }
        return levels;
    }
}
