package dev.wearpath.study;

import dev.wearpath.tree.Evidence;
import dev.wearpath.tree.Gate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads {@code tree}. */
final class TreeReader {
    private static final List<String> OF_A_MODEL = List.of(
            "indicators",
            "stresses",
            "unit_effect",
            "dependence",
            "interactions",
            "copula_step",
            "data",
            "signals",
            "selection",
            "parameters",
            "priors",
            "targets",
            "requirement",
            "test",
            "plan",
            "validate");

    private TreeReader() {}

    /** Whether the study has a tree, and nothing that speaks of indicators. */
    static boolean isAlone(Keys study) {
        return study.has("tree") && OF_A_MODEL.stream().noneMatch(study::has);
    }

    static Optional<TreeSection> read(Value section, ModelSection form) {
        int before = section.findings().count();
        return section.keys(keys -> tree(keys, form))
                .filter(tree -> section.findings().count() == before)
                .filter(tree ->
                        section.attempt(() -> tree.build(Optional.empty())).isPresent());
    }

    private static Optional<TreeSection> tree(Keys keys, ModelSection form) {
        Optional<String> top =
                keys.required("top", "Add the name of the system's failure.").flatMap(Value::text);
        Optional<Double> horizon = keys.required("horizon", "Add the time by which failures count.")
                .flatMap(Value::positive);
        Optional<Integer> intervals = keys.optional("intervals").flatMap(Value::count);
        Optional<Value> leafSection = keys.required("events", "Add the leaves, as in 'A: {exponential: 1e-4}'.");
        Optional<Value> gateSection = keys.optional("gates");
        Map<String, TreeSection.Event> events = each(leafSection, leaf -> LeafReader.read(leaf, form));
        Map<String, Gate> gates = each(gateSection, gate -> GateReader.read(gate, intervals));
        List<String> names = new ArrayList<>(entries(leafSection).keySet());
        names.addAll(entries(gateSection).keySet());
        List<Evidence> evidence = new ArrayList<>();
        entries(keys.optional("evidence")).forEach((name, value) -> {
            if (names.contains(name)) {
                evidence(name, value, intervals).ifPresent(evidence::add);
            } else {
                value.fault("There is no event " + name + ".", Spelling.mend(name, names));
            }
        });
        return top.flatMap(name ->
                horizon.map(end -> new TreeSection(name, end, intervals, events, gates, List.copyOf(evidence))));
    }

    private static Optional<Evidence> evidence(String event, Value value, Optional<Integer> intervals) {
        if (!(value.node() instanceof Node.Mapping)) {
            return value.text().flatMap(word -> switch (word) {
                case "failed" -> Optional.<Evidence>of(new Evidence.Failed(event));
                case "survived" -> Optional.<Evidence>of(new Evidence.Survived(event));
                default ->
                    value.<Evidence>refuse(
                            "'" + word + "' is not evidence.", "Give failed, survived or {interval: 2}.");
            });
        }
        return value.keys(keys -> keys.required("interval", "Add the interval in which it failed.")
                        .flatMap(Value::count))
                .flatMap(interval -> interval > intervals.orElse(interval)
                        ? value.refuse(
                                "There is no interval " + interval + ".",
                                "Give 1 to " + intervals.orElseThrow() + ", or 'survived'.")
                        : Optional.of(new Evidence.FailedIn(event, interval)));
    }

    private static Map<String, Value> entries(Optional<Value> section) {
        return section.flatMap(Value::entries).orElse(Map.of());
    }

    private static <T> Map<String, T> each(Optional<Value> section, Function<Value, Optional<T>> reader) {
        Map<String, T> all = new LinkedHashMap<>();
        entries(section).forEach((name, value) -> reader.apply(value).ifPresent(it -> all.put(name, it)));
        return Collections.unmodifiableMap(all);
    }

    /** The one of some keys that a mapping has. None, or more, is a fault. */
    static Optional<String> kind(Value owner, Keys keys, List<String> kinds) {
        kinds.forEach(keys::optional);
        List<String> given = kinds.stream().filter(keys::has).toList();
        if (given.size() > 1) {
            keys.notBoth(given.get(0), given.get(1));
        }
        // A misspelt kind has its own fault.
        boolean misspelt = owner.node() instanceof Node.Mapping mapping
                && mapping.entries().keySet().stream()
                        .anyMatch(key -> Spelling.nearest(key, kinds).isPresent());
        return given.isEmpty() && !misspelt
                ? owner.refuse("Its kind is missing.", "Give one of: " + String.join(", ", kinds) + ".")
                : given.stream().findFirst();
    }

    /** A mapping from numbers to their chances. */
    static <K> Optional<Map<K, Double>> chances(Value value, Function<Value, Optional<K>> keyReader) {
        int before = value.findings().count();
        Map<K, Double> chances = new LinkedHashMap<>();
        entries(Optional.of(value))
                .forEach((key, chance) -> keyReader
                        .apply(value.child(key, new Node.Scalar(chance.node().origin(), key)))
                        .ifPresent(read -> {
                            if (chances.put(read, chance.number().orElse(0.0)) != null) {
                                chance.fault(key + " is listed twice.", "Remove one.");
                            }
                        }));
        return value.findings().count() == before ? Optional.of(chances) : Optional.empty();
    }
}
