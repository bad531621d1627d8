package dev.wearpath.study.internal;

import dev.wearpath.study.internal.Node.Mapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The declared keys of one kind of mapping. It is filled while its class is loaded, and then left alone. */
public final class Section {
    private final List<Key<?>> keys = new ArrayList<>();
    private Node others = Node.of("false");

    public <T> Key<T> optional(String name, Type<T> type, String description) {
        return add(new Key<>(name, type, description, false));
    }

    /** A whole section, whose class is loaded only if a study has it: loading them all would slow every command's start. */
    public <T> Key<T> optional(String name, Supplier<Type<T>> type, String description) {
        return add(new Key<>(name, type, description, false));
    }

    public <T> Key<T> required(String name, Type<T> type, String description) {
        return add(new Key<>(name, type, description, true));
    }

    public <T> Key<T> add(Key<T> key) {
        keys.add(key);
        return key;
    }

    /** Takes in the keys that another section has by now. */
    public Section include(Section other) {
        keys.addAll(other.keys);
        return this;
    }

    /** Tells the schema of the keys that {@link Fields#declare} adds, such as one for each stress. */
    public Section open(Type<?> type) {
        others = type.schema();
        return this;
    }

    public List<Key<?>> keys() {
        return Collections.unmodifiableList(keys);
    }

    public <T> Type<T> type(Function<Fields, T> build) {
        return new Type<>(value -> read(value, build).orElseThrow(Value.Reported::new), schema());
    }

    /** Whether or not {@code build} gets to its end, every key that is given is read, and unknown and missing ones refused. */
    public <T> Optional<T> read(Value value, Function<Fields, T> build) {
        Fields fields = new Fields(keys, value);
        Optional<T> built = value.attempt(() -> build.apply(fields));
        fields.finish();
        return built;
    }

    public Mapping schema() {
        Map<String, Node> properties = new LinkedHashMap<>();
        List<Node> required = new ArrayList<>();
        for (Key<?> key : keys) {
            properties.put(key.name(), key.type().schema().with("description", Node.of(key.description())));
            if (key.isRequired()) {
                required.add(Node.of(key.name()));
            }
        }
        Mapping schema = Schemas.of("type", "object").with("additionalProperties", others);
        schema = required.isEmpty() ? schema : schema.with("required", Node.of(required));
        return keys.isEmpty() ? schema : schema.with("properties", new Mapping(Node.Origin.NONE, properties));
    }
}
