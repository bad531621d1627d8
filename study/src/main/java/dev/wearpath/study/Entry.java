package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.TEXT;

import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Value;

/**
 * A stress or an indicator, with what the study says of it beside the model.
 *
 * @param part with those of its settings that have no fault
 * @param label its unit, for display
 * @param header its column in the data
 * @param value where it is declared
 */
record Entry<T>(T part, String label, String header, Value value) {
    static final Key<String> COLUMN =
            new Key<>("column", TEXT, "Its header in the data, if that is not its name.", false);

    static <T> Entry<T> of(T part, String label, Fields keys) {
        return new Entry<>(part, label, keys.find(COLUMN).orElse(keys.value().key()), keys.value());
    }

    static <T> Entry<T> standIn(T part, Value value) {
        return new Entry<>(part, "", value.key(), value);
    }

    String name() {
        return value.key();
    }
}
