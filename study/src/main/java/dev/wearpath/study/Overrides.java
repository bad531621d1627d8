package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.study.Node.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies {@code --set KEY=VALUE}. The result is checked like any study, so a wrong key is caught there. */
final class Overrides {
    static final String FLAG = "--set ";

    /** The sections whose keys are parameter names, which hold dots. */
    private static final Set<String> BY_PARAMETER = Set.of("parameters", "priors");

    private final Origin origin;
    private final Node value;

    private Overrides(Origin origin, Node value) {
        this.origin = origin;
        this.value = value;
    }

    static Node.Mapping apply(Node.Mapping root, List<String> overrides, Findings findings) {
        Node.Mapping changed = root;
        for (String override : overrides) {
            try {
                changed = apply(changed, override, findings);
            } catch (InvalidInputException refusal) {
                findings.add(refusal);
            }
        }
        return changed;
    }

    private static Node.Mapping apply(Node.Mapping root, String override, Findings findings) {
        String[] sides = override.split("=", 2);
        String key = sides[0].strip();
        List<String> path = path(key);
        if (sides.length < 2 || sides[1].isBlank() || path.contains("")) {
            throw new InvalidInputException(
                    FLAG + override,
                    "This is not KEY=VALUE.",
                    "Write it as in --set plan.units=12; the value null removes a key.");
        }
        Origin origin = new Origin(FLAG + key, 0);
        Node.Mapping base = root;
        if (path.size() > 1 && path.get(0).equals("data") && root.entries().get("data") instanceof Node.Scalar file) {
            base = root.with("data", new Node.Mapping(file.origin(), Map.of("file", file)));
        }
        return new Overrides(origin, YamlParser.parse(sides[1], line -> origin, findings)).setKey(base, path);
    }

    private static List<String> path(String key) {
        List<String> parts = List.of(key.split("\\.", -1));
        if (key.startsWith("validate.vary.") && !VaryReader.OF_THE_TEST.contains(parts.get(2))) {
            return List.of(key.split("\\.", 3));
        }
        return BY_PARAMETER.contains(parts.get(0)) ? List.of(key.split("\\.", 2)) : parts;
    }

    private Node set(Node node, List<String> path) {
        if (path.isEmpty()) {
            return value;
        }
        if (node instanceof Node.Sequence list) {
            return setItem(list, path);
        }
        if (node instanceof Node.Mapping mapping) {
            return setKey(mapping, path);
        }
        if (node.isBlank()) {
            return setKey(new Node.Mapping(origin, Map.of()), path);
        }
        throw refusal("'" + path.get(0) + "' is sought inside a single value.", "Set that value as a whole.");
    }

    private Node.Mapping setKey(Node.Mapping mapping, List<String> path) {
        String key = path.get(0);
        if (value.isBlank() && !mapping.entries().containsKey(key)) {
            throw refusal(
                    "There is no key '" + key + "' to remove.",
                    Spelling.mend(key, mapping.entries().keySet()));
        }
        Node child = set(mapping.entries().getOrDefault(key, Node.of("")), path.subList(1, path.size()));
        return child.isBlank() ? mapping.without(key) : mapping.with(key, child);
    }

    private Node setItem(Node.Sequence list, List<String> path) {
        int index = index(path.get(0), list);
        if (index < 0) {
            throw refusal(
                    "The list has no item '" + path.get(0) + "'.",
                    "Its items count from 1, and it has " + list.items().size() + ".");
        }
        List<Node> items = new ArrayList<>(list.items());
        Node child = set(items.remove(index), path.subList(1, path.size()));
        if (!child.isBlank()) {
            items.add(index, child);
        }
        return new Node.Sequence(list.origin(), items);
    }

    /** The index of the item that a part of a path names, counting from 1; negative if there is none. */
    static int index(String part, Node.Sequence list) {
        int number = part.matches("\\d{1,9}") ? Integer.parseInt(part) : 0;
        return number <= list.items().size() ? number - 1 : -1;
    }

    private InvalidInputException refusal(String cause, String mend) {
        return new InvalidInputException(origin.toString(), cause, mend);
    }
}
