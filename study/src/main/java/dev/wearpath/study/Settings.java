package dev.wearpath.study;

import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Keys that each set one thing in an object of the library's, and can be got from it again. One declaration then serves
 * to read the key, to write a model back, and to lay it over the true model in {@code fit_as}.
 *
 * @param <B> what is changed as the keys are read
 * @param <O> what is written
 */
final class Settings<B, O> {
    private record Setting<B, O, T>(Key<T> key, BiFunction<B, T, B> set, Function<O, Optional<T>> get) {
        B read(Fields fields, B target) {
            return fields.find(key).map(value -> set.apply(target, value)).orElse(target);
        }

        Mapping write(Mapping section, O source) {
            return key.set(section, get.apply(source));
        }
    }

    final Section section = new Section();
    private final List<Setting<B, O, ?>> settings = new ArrayList<>();

    /** Where {@code get} gives nothing, the key is left out. */
    <T> Key<T> add(
            String name, Type<T> type, String description, BiFunction<B, T, B> set, Function<O, Optional<T>> get) {
        Key<T> key = section.optional(name, type, description);
        settings.add(new Setting<>(key, set, get));
        return key;
    }

    /** With those of the keys that have no fault. */
    B read(Fields fields, B start) {
        B target = start;
        for (Setting<B, O, ?> setting : settings) {
            target = setting.read(fields, target);
        }
        return target;
    }

    Mapping write(Mapping given, O source) {
        Mapping written = given;
        for (Setting<B, O, ?> setting : settings) {
            written = setting.write(written, source);
        }
        return written;
    }

    static Optional<Double> boxed(OptionalDouble number) {
        return number.stream().boxed().findAny();
    }
}
