package dev.wearpath.study;

import dev.wearpath.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A piece of YAML that remembers where it was written. Immutable. */
sealed interface Node {
    Origin origin();

    /**
     * Where a node was written.
     *
     * @param source a file, or a flag
     * @param line from 1; 0 where there are no lines
     */
    record Origin(String source, int line) {
        static final Origin NONE = new Origin("", 0);

        @Override
        public String toString() {
            return line == 0 ? source : source + ":" + line;
        }
    }

    /** Kept as it was spelt, because YAML's own guesses at a type turn 010 into 8. Empty for null. */
    record Scalar(Origin origin, String text) implements Node {}

    record Sequence(Origin origin, List<Node> items) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    record Mapping(Origin origin, Map<String, Node> entries) implements Node {
        static final Mapping EMPTY = new Mapping(Origin.NONE, Map.of());

        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }

        Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(origin, changed);
        }

        /** Changes the mapping under two keys, if there is one. */
        Mapping edit(String section, String name, UnaryOperator<Mapping> change) {
            return entries.get(section) instanceof Mapping all && all.entries().get(name) instanceof Mapping entry
                    ? with(section, all.with(name, change.apply(entry)))
                    : this;
        }

        Mapping without(String key) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.remove(key);
            return new Mapping(origin, changed);
        }
    }

    static Node of(String text) {
        return new Scalar(Origin.NONE, text);
    }

    /** With all the digits that it takes to read the same number back. */
    static Node of(double number) {
        return of(Words.number(number, 17));
    }

    static Node of(List<Node> items) {
        return new Sequence(Origin.NONE, items);
    }

    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isBlank();
    }

    /** The same content, written elsewhere. */
    default Node at(Origin other) {
        if (this instanceof Scalar scalar) {
            return new Scalar(other, scalar.text());
        }
        return this instanceof Sequence list
                ? new Sequence(other, list.items())
                : new Mapping(other, ((Mapping) this).entries());
    }
}
