package dev.wearpath.study.internal;

import dev.wearpath.study.internal.Node.Mapping;
import java.util.Optional;
import java.util.function.Supplier;

/** The one declaration of a key. Two keys are the same only if they are one object. */
public final class Key<T> {
    private final String name;
    private final Supplier<Type<T>> type;
    private final String description;
    private final boolean required;

    /** The description is a noun phrase: an editor shows it, and "Add" before it is the remedy for a missing key. */
    public Key(String name, Type<T> type, String description, boolean required) {
        this(name, () -> type, description, required);
    }

    Key(String name, Supplier<Type<T>> type, String description, boolean required) {
        this.name = name;
        this.type = type;
        this.description = description;
        this.required = required;
    }

    public String name() {
        return name;
    }

    public Type<T> type() {
        return type.get();
    }

    public String description() {
        return description;
    }

    boolean isRequired() {
        return required;
    }

    String remedy() {
        return "Add " + Character.toLowerCase(description.charAt(0)) + description.substring(1);
    }

    public Mapping put(Mapping section, T value) {
        return section.with(name, type().writer().apply(value));
    }

    /** Removes the key if there is no value. */
    public Mapping set(Mapping section, Optional<T> value) {
        return value.map(given -> put(section, given)).orElseGet(() -> section.without(name));
    }
}
