package dev.wearpath.study.internal;

import dev.wearpath.study.internal.Node.Mapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Builds JSON schemas, and finds by them what a place in a study holds, without reading the study. */
public final class Schemas {
    /** The title of a value that names a file. */
    public static final String PATH = "path";

    /** The title of a value whose key is a parameter's name, which holds dots. */
    public static final String BY_PARAMETER = "of a parameter";

    private Schemas() {}

    public static Mapping of(String keyword, String value) {
        return Mapping.EMPTY.with(keyword, Node.of(value));
    }

    public static Mapping words(String keyword, List<String> words) {
        return Mapping.EMPTY.with(keyword, Node.of(words.stream().map(Node::of).toList()));
    }

    public static Mapping array(Mapping items) {
        return of("type", "array").with("items", items);
    }

    public static Mapping anyOf(Mapping first, Mapping second) {
        return Mapping.EMPTY.with("anyOf", Node.of(List.of(first, second)));
    }

    /** An array, or a single word or number in its place. */
    static Mapping list(Mapping items) {
        return choices(items)
                .filter(it -> !it.has("anyOf") && !it.spells("type", "object") && !it.spells("type", "array"))
                .reduce(Schemas::anyOf)
                .map(single -> anyOf(single, array(items)))
                .orElse(array(items));
    }

    /** The schema itself, and all that it gives a choice of. */
    private static Stream<Mapping> choices(Mapping schema) {
        List<Node> choices = schema.entries().get("anyOf") instanceof Node.Sequence list ? list.items() : List.of();
        return Stream.concat(Stream.of(schema), choices.stream().flatMap(it -> choices((Mapping) it)));
    }

    static boolean isTitled(Mapping schema, String title) {
        return choices(schema).anyMatch(it -> it.spells("title", title));
    }

    /** The schema of what stands under a key; empty if nothing may. */
    static Mapping entry(Mapping schema, String key) {
        return first(choices(schema)
                .flatMap(it -> Stream.of(it.mapping("properties").mapping(key), it.mapping("additionalProperties"))));
    }

    static Mapping item(Mapping schema) {
        return first(choices(schema).map(it -> it.mapping("items")));
    }

    private static Mapping first(Stream<Mapping> schemas) {
        return schemas.filter(it -> !it.entries().isEmpty()).findFirst().orElse(Mapping.EMPTY);
    }

    /** Changes each value that has this title, given its key; an empty answer removes it. */
    public static Mapping edit(
            Mapping node, Mapping schema, String title, BiFunction<String, Node, Optional<Node>> change) {
        Map<String, Node> entries = new LinkedHashMap<>();
        node.entries().forEach((key, child) -> {
            Mapping own = entry(schema, key);
            if (child instanceof Mapping mapping && !own.spells("title", title)) {
                entries.put(key, edit(mapping, own, title, change));
            } else if (isTitled(own, title)) {
                change.apply(key, child).ifPresent(changed -> entries.put(key, changed));
            } else if (child instanceof Node.Sequence list) {
                entries.put(
                        key,
                        new Node.Sequence(
                                list.origin(),
                                list.items().stream()
                                        .map(it -> it instanceof Mapping mapping
                                                ? edit(mapping, item(own), title, change)
                                                : it)
                                        .toList()));
            } else {
                entries.put(key, child);
            }
        });
        return new Mapping(node.origin(), entries);
    }
}
