package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.study.Node.Origin;
import dev.wearpath.tables.DataReader;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.LoadedData;
import dev.wearpath.tables.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A study's YAML, after {@code --set}, with the line of each value. */
final class Document {
    /** A place may name one of these although the file lacks it. */
    private static final Set<String> SECTIONS = Set.of(
            "stresses",
            "indicators",
            "unit_effect",
            "dependence",
            "interactions",
            "copula_step",
            "data",
            "parameters",
            "targets",
            "test",
            "plan",
            "tree",
            "validate");

    private final Path file;
    private final Node.Mapping root;

    private final Function<DataSource, LoadedData> readings;

    private Document(Path file, Node.Mapping root, Function<DataSource, LoadedData> readings) {
        this.readings = readings;
        this.file = file;
        this.root = root;
    }

    static Document read(Path file, List<String> overrides, Findings findings) {
        return parse(file, text(file), overrides, findings);
    }

    static Document parse(Path file, String text, List<String> overrides, Findings findings) {
        String name = file.toString();
        if (!(YamlParser.parse(text, line -> new Origin(name, line), findings) instanceof Node.Mapping root)) {
            throw new InvalidInputException(
                    name,
                    "The file is not a study: it has no keys.",
                    "Give a YAML file that begins with 'version: 1'; it names the readings under 'data'.");
        }
        return new Document(file, Overrides.apply(root, overrides, findings), DataReader::read);
    }

    static Document galileo(Path file, String time, List<String> overrides, Findings findings) {
        Node.Mapping root = Galileo.study(file.toString(), text(file), time, findings);
        return new Document(file, Overrides.apply(root, overrides, findings), DataReader::read);
    }

    /** Other content under the same name, whose data don't come from a file. */
    Document derived(Node.Mapping other, Function<DataSource, LoadedData> held) {
        return new Document(file, other, held);
    }

    LoadedData load(DataSource source) {
        return readings.apply(source);
    }

    private static String text(Path file) {
        try {
            return TextFiles.read(file);
        } catch (IOException e) {
            throw TextFiles.refusal(file.toString(), file, e);
        }
    }

    Path file() {
        return file;
    }

    Node.Mapping root() {
        return root;
    }

    /** The node under these keys, each inside the one before. */
    Optional<Node> at(String... keys) {
        Node node = root;
        for (String key : keys) {
            node = node instanceof Node.Mapping mapping ? mapping.entries().get(key) : null;
        }
        return Optional.ofNullable(node);
    }

    static String place(Origin origin, String path) {
        return path.isEmpty() || origin.source().equals(Overrides.FLAG + path)
                ? origin.toString()
                : origin + ": " + path;
    }

    Problem locate(Problem problem) {
        String path = problem.place();
        return isPath(path) ? new Problem(place(originOf(root, path), path), problem.cause(), problem.mend()) : problem;
    }

    InvalidInputException locate(InvalidInputException refusal) {
        return new InvalidInputException(
                refusal.problems().stream().map(this::locate).toList());
    }

    private boolean isPath(String place) {
        String first = place.split("\\.", 2)[0];
        return place.isEmpty()
                || (!place.contains(":")
                        && !place.equals(file.toString())
                        && (SECTIONS.contains(first) || root.entries().containsKey(first)));
    }

    /** Where the deepest node on a dotted path was written. */
    static Origin originOf(Node node, String path) {
        String[] parts = path.split("\\.", 2);
        String rest = parts.length > 1 ? parts[1] : "";
        Node next = null;
        if (node instanceof Node.Mapping mapping) {
            Node whole = mapping.entries().get(path);
            if (whole != null) {
                return whole.origin();
            }
            next = mapping.entries().get(parts[0]);
        } else if (node instanceof Node.Sequence list && Overrides.index(parts[0], list) >= 0) {
            next = list.items().get(Overrides.index(parts[0], list));
        }
        return next == null ? node.origin() : originOf(next, rest);
    }
}
