package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A node at a dotted path, to be read as some type. A reading that fails records why and comes back empty, so that the
 * rest of the study is still checked.
 */
record Value(Node node, String path, Findings findings) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern LEADING_ZERO = Pattern.compile("[+-]?0\\d+");

    Value child(String key, Node child) {
        return new Value(child, path.isEmpty() ? key : path + "." + key, findings);
    }

    void fault(String cause, String mend) {
        findings.add(node.origin(), path, cause, mend);
    }

    <T> Optional<T> refuse(String cause, String mend) {
        fault(cause, mend);
        return Optional.empty();
    }

    /** Builds something of the library's, and records its refusal here, or further down if it names such a place. */
    <T> Optional<T> attempt(Supplier<T> build) {
        try {
            return Optional.of(build.get());
        } catch (InvalidInputException refusal) {
            String prefix = path.isEmpty() ? "" : path + ".";
            for (Problem problem : refusal.problems()) {
                if (problem.place().startsWith(prefix)) {
                    Node.Origin origin = Document.originOf(node, problem.place().substring(prefix.length()));
                    findings.add(origin, problem.place(), problem.cause(), problem.mend());
                } else {
                    fault(problem.cause(), problem.mend());
                }
            }
            return Optional.empty();
        }
    }

    Optional<String> text() {
        return scalar("text");
    }

    Optional<Double> number() {
        return scalar("a number").flatMap(text -> {
            if (!NUMBER.matcher(text).matches()) {
                return refuse("'" + text + "' is not a number.", "Write it as in 12, 0.5 or 1e-5, with no unit.");
            }
            if (LEADING_ZERO.matcher(text).matches()) {
                return refuse("'" + text + "' has a leading zero, which in YAML can mean octal.", "Remove the zero.");
            }
            double number = Double.parseDouble(text);
            return Double.isFinite(number)
                    ? Optional.of(number)
                    : refuse("'" + text + "' is too large.", "Give a number below 1e308.");
        });
    }

    Optional<Double> positive() {
        return number().flatMap(x ->
                x > 0 ? Optional.of(x) : refuse(Words.number(x) + " is not positive.", "Give a number above 0."));
    }

    Optional<Boolean> flag() {
        return choice(List.of("true", "false")).map(Boolean::valueOf);
    }

    /** A whole number, 1 or more. */
    Optional<Integer> count() {
        return number().flatMap(x -> {
            if (x != Math.rint(x) || x < 1) {
                return refuse(Words.number(x) + " is not a positive whole number.", "Give 1, 2, 3 or more.");
            }
            return x <= Integer.MAX_VALUE
                    ? Optional.of(x.intValue())
                    : refuse(Words.number(x) + " is past the limit of " + Integer.MAX_VALUE + ".", "Give fewer.");
        });
    }

    /** One of some words. */
    Optional<String> choice(List<String> words) {
        return scalar("one of " + String.join(", ", words))
                .flatMap(text -> words.contains(text)
                        ? Optional.of(text)
                        : refuse("'" + text + "' is not a choice here.", Spelling.mend(text, words)));
    }

    <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        E[] choices = type.getEnumConstants();
        List<String> words = Arrays.stream(choices).map(Words::key).toList();
        return choice(words).map(word -> choices[words.indexOf(word)]);
    }

    /** Reads each item of a list that has some; a single word or number counts as a list of one. */
    <T> Optional<List<T>> list(Function<Value, Optional<T>> reader) {
        if (node instanceof Node.Scalar) {
            return reader.apply(this).map(List::of);
        }
        if (!(node instanceof Node.Sequence list)) {
            return wrong("a list, as in [a, b]");
        }
        if (list.items().isEmpty()) {
            return refuse("The list is empty.", "Give at least one item.");
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < list.items().size(); i++) {
            reader.apply(child(Integer.toString(i + 1), list.items().get(i))).ifPresent(items::add);
        }
        return items.size() == list.items().size() ? Optional.of(List.copyOf(items)) : Optional.empty();
    }

    /** A list in which nothing may stand twice. */
    <T> Optional<List<T>> distinctList(Function<Value, Optional<T>> reader) {
        Set<T> seen = new HashSet<>();
        return list(item -> reader.apply(item)
                .flatMap(read ->
                        seen.add(read) ? Optional.of(read) : item.refuse(read + " is listed twice.", "Remove one.")));
    }

    /** A mapping whose keys are the user's own names. */
    Optional<Map<String, Value>> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, child) -> entries.put(key, child(key, child)));
        } else if (!node.isBlank()) {
            return wrong("keys with values, as in {key: value}");
        }
        return Optional.of(entries);
    }

    /** Reads a mapping with fixed keys, then refuses each key that the reader did not ask for. */
    <T> Optional<T> keys(Function<Keys, Optional<T>> reader) {
        return entries().flatMap(entries -> {
            Keys keys = new Keys(this, entries);
            Optional<T> result = reader.apply(keys);
            keys.finish();
            return result;
        });
    }

    private Optional<String> scalar(String wanted) {
        return node instanceof Node.Scalar scalar && !node.isBlank() ? Optional.of(scalar.text()) : wrong(wanted);
    }

    private <T> Optional<T> wrong(String wanted) {
        String cause;
        if (node instanceof Node.Scalar scalar) {
            cause = node.isBlank() ? "The value is missing." : "'" + scalar.text() + "' is a single value.";
        } else {
            cause = node instanceof Node.Sequence ? "This is a list." : "This has keys of its own.";
        }
        return refuse(cause, "Give " + wanted + ".");
    }
}
