package dev.wearpath.study.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A node at its place in a study. A reading that fails records why, so that the rest of the study is still checked.
 *
 * @param key the last part of its path
 * @param owner the nearest mapping of declared keys around it
 */
public record Value(
        Node node, String path, String key, @Nullable Fields owner, Context context) {
    /** Ends the reading of a value whose fault, or that of something it needs, is on record. */
    public static final class Reported extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Reported() {
            super(null, null, false, false);
        }
    }

    public static Value root(Node node, Context context) {
        return new Value(node, "", "", null, context);
    }

    /** A refusal to throw while a value is read, which gets that value's place. */
    public static InvalidInputException refusal(String cause, String remedy) {
        return new InvalidInputException("", cause, remedy);
    }

    public Value child(String name, Node child) {
        return new Value(child, path.isEmpty() ? name : path + "." + name, name, owner, context);
    }

    /** Other content at the same place. */
    public Value holding(Node other) {
        return new Value(other.at(node.origin()), path, key, owner, context);
    }

    /** The keys beside this value, and those of every section further out. */
    public Fields around() {
        return Objects.requireNonNull(owner);
    }

    public void fault(String cause, String remedy) {
        context.findings().add(node.origin(), path, cause, remedy);
    }

    /** Empty if it has a fault. */
    public <T> Optional<T> as(Type<T> type) {
        return attempt(() -> type.read(this));
    }

    /** Records a refusal here, or further down if it names such a place. */
    public <T> Optional<T> attempt(Supplier<T> build) {
        try {
            return Optional.of(build.get());
        } catch (InvalidInputException refusal) {
            String prefix = path.isEmpty() ? "" : path + ".";
            for (Problem problem : refusal.problems()) {
                if (problem.place().startsWith(prefix)) {
                    Node.Origin origin = node.originOf(problem.place().substring(prefix.length()));
                    context.findings().add(origin, problem.place(), problem.cause(), problem.mend());
                } else {
                    fault(problem.cause(), problem.mend());
                }
            }
            return Optional.empty();
        } catch (Reported onRecord) {
            return Optional.empty();
        }
    }

    /** The values of a mapping, in the file's order; a blank has none. */
    public List<Value> entries() {
        if (node instanceof Node.Mapping mapping) {
            List<Value> entries = new ArrayList<>();
            mapping.entries().forEach((name, child) -> entries.add(child(name, child)));
            return entries;
        }
        if (!node.isBlank()) {
            throw wrong("keys with values, as in {key: value}");
        }
        return List.of();
    }

    String scalar(String wanted) {
        if (node instanceof Node.Scalar scalar && !node.isBlank()) {
            return scalar.text();
        }
        throw wrong(wanted);
    }

    InvalidInputException wrong(String wanted) {
        String cause;
        if (node instanceof Node.Scalar scalar) {
            cause = node.isBlank() ? "The value is missing." : "'" + scalar.text() + "' is a single value.";
        } else {
            cause = node instanceof Node.Sequence ? "This is a list." : "This has keys of its own.";
        }
        return refusal(cause, "Give " + wanted + ".");
    }
}
