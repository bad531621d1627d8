package dev.wearpath.study;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A mapping with fixed keys. Asking for a key is what makes it known, so a reader asks for all before it returns. */
final class Keys {
    private final Value owner;
    private final Map<String, Value> entries;
    private final Set<String> known = new LinkedHashSet<>();

    private final Map<String, String> missing = new LinkedHashMap<>();

    Keys(Value owner, Map<String, Value> entries) {
        this.owner = owner;
        this.entries = entries;
    }

    Optional<Value> optional(String key) {
        known.add(key);
        return Optional.ofNullable(entries.get(key));
    }

    Optional<Value> required(String key, String mend) {
        if (!entries.containsKey(key)) {
            missing.put(key, mend);
        }
        return optional(key);
    }

    Optional<Value> requiredIf(boolean needed, String key, String mend) {
        return needed ? required(key, mend) : optional(key);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** Refuses two keys that say the same thing in different ways. */
    void notBoth(String first, String second) {
        Value value = entries.get(second);
        if (value != null && has(first)) {
            value.fault("Both '" + first + "' and '" + second + "' are given.", "Keep one.");
        }
    }

    void finish() {
        entries.forEach((key, value) -> {
            if (!known.contains(key)) {
                value.fault("'" + key + "' is not a key here.", Spelling.mend(key, known));
                // One slip is one fault: the key that was meant isn't also missing.
                Spelling.nearest(key, known).ifPresent(missing::remove);
            }
        });
        missing.forEach((key, mend) -> owner.fault("'" + key + "' is missing.", mend));
    }
}
