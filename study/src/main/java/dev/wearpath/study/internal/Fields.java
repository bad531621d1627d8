package dev.wearpath.study.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The values in one mapping of declared keys, each read once, when it is first asked for. A key of a section further out
 * is looked up there. Once the mapping has been read, nothing here changes.
 */
public final class Fields {
    private final List<Key<?>> keys;
    private final Value value;
    private final Map<String, Value> entries = new LinkedHashMap<>();
    private final Map<Key<?>, Optional<?>> read = new HashMap<>();
    private final Map<String, String> missing = new LinkedHashMap<>();

    Fields(List<Key<?>> declared, Value value) {
        this.keys = new ArrayList<>(declared);
        this.value = value;
        for (Value entry : value.entries()) {
            entries.put(entry.key(), new Value(entry.node(), entry.path(), entry.key(), this, entry.context()));
        }
    }

    /** The mapping itself. */
    public Value value() {
        return value;
    }

    /** Adds a key that only this study has, such as a stress's name. */
    public <T> Key<T> declare(Key<T> key) {
        keys.add(key);
        return key;
    }

    /** Declares an optional key for each name, and reads those that are given. */
    public <T> Map<String, T> each(Collection<String> names, Type<T> type) {
        return given(names.stream()
                .map(name -> declare(new Key<>(name, type, "", false)))
                .toList());
    }

    /** By name, the values of those keys that are given and have no fault. */
    public <T> Map<String, T> given(List<Key<T>> some) {
        Map<String, T> values = new LinkedHashMap<>();
        some.forEach(key -> find(key).ifPresent(found -> values.put(key.name(), found)));
        return Collections.unmodifiableMap(values);
    }

    private Fields declaring(Key<?> key) {
        return keys.contains(key) ? this : value.around().declaring(key);
    }

    public Optional<Value> at(Key<?> key) {
        return Optional.ofNullable(declaring(key).entries.get(key.name()));
    }

    public boolean has(Key<?> key) {
        return at(key).isPresent();
    }

    /** Empty if the key is absent, or has a fault. */
    @SuppressWarnings("unchecked") // only this method stores a value, and under its own key
    public <T> Optional<T> find(Key<T> key) {
        Map<Key<?>, Optional<?>> known = declaring(key).read;
        if (has(key) && !known.containsKey(key)) {
            known.put(key, at(key).orElseThrow().as(key.type()));
        }
        return (Optional<T>) known.getOrDefault(key, Optional.empty());
    }

    /** A value without which the mapping means nothing. */
    public <T> T get(Key<T> key) {
        require(key);
        return find(key).orElseThrow(Value.Reported::new);
    }

    /** The same, of a key that has a default. */
    public <T> T get(Key<T> key, T fallback) {
        return has(key) ? get(key) : fallback;
    }

    public void require(Key<?> key) {
        require(key, key.remedy());
    }

    public void require(Key<?> key, String remedy) {
        if (!has(key)) {
            missing.putIfAbsent(key.name(), remedy);
        }
    }

    /** Leaves a key unread, as if it had no value. */
    public void skip(Key<?> key) {
        read.put(key, Optional.empty());
    }

    /** Refuses a key, if it is given, without reading it. */
    public void forbid(Key<?> key, String cause, String remedy) {
        at(key).ifPresent(given -> given.fault(cause, remedy));
        skip(key);
    }

    /** Refuses two keys that say the same thing in different ways. */
    public void notBoth(Key<?> first, Key<?> second) {
        if (has(first) && has(second)) {
            at(second)
                    .orElseThrow()
                    .fault("Both '" + first.name() + "' and '" + second.name() + "' are given.", "Keep one.");
        }
    }

    /** The one of some keys that is given. None, or more, is a fault. */
    public <T> Key<T> oneOf(List<Key<T>> kinds) {
        List<Key<T>> given = kinds.stream().filter(this::has).toList();
        if (given.size() > 1) {
            notBoth(given.get(0), given.get(1));
        }
        if (!given.isEmpty()) {
            return given.get(0);
        }
        List<String> names = kinds.stream().map(Key::name).toList();
        // A misspelt kind has its own fault.
        if (entries.keySet().stream()
                .allMatch(name -> Spelling.nearest(name, names).isEmpty())) {
            value.fault("Its kind is missing.", "Give one of: " + String.join(", ", names) + ".");
        }
        throw new Value.Reported();
    }

    void finish() {
        Set<String> known = new LinkedHashSet<>();
        for (Key<?> key : keys) {
            known.add(key.name());
            if (find(key).isEmpty() && key.isRequired()) {
                require(key);
            }
        }
        entries.forEach((name, entry) -> {
            if (!known.contains(name)) {
                entry.fault("'" + name + "' is not a key here.", Spelling.remedy(name, known));
                // One slip is one fault: the key that was meant isn't also missing.
                Spelling.nearest(name, known).ifPresent(missing::remove);
            }
        });
        missing.forEach((name, remedy) -> value.fault("'" + name + "' is missing.", remedy));
    }
}
