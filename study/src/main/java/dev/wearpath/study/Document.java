package dev.wearpath.study;

import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.study.internal.Findings;
import dev.wearpath.study.internal.Node;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Node.Origin;
import dev.wearpath.study.internal.Overrides;
import dev.wearpath.study.internal.Schemas;
import dev.wearpath.study.internal.YamlParser;
import dev.wearpath.study.internal.YamlText;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.LoadedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A study's YAML, with the line of each value. It may have faults.
 *
 * @param file as the user named it
 * @param readings gives the data that the study names
 */
record Document(Path file, Mapping root, Function<DataSource, LoadedData> readings) {
    static final Function<DataSource, LoadedData> FROM_FILE = DataSource::read;

    /** With {@code lines}, faults are placed at the text's lines in this file. */
    static Document parse(Path file, String text, boolean lines, Findings findings) {
        String name = file.toString();
        if (!(YamlParser.parse(text, line -> new Origin(name, lines ? line : 0), findings) instanceof Mapping root)) {
            throw new InvalidInputException(
                    name,
                    "The file is not a study: it has no keys.",
                    "Give a YAML file that begins with 'version: 1'; it names the readings under 'data'.");
        }
        return new Document(file, root, FROM_FILE);
    }

    Document with(Mapping other) {
        return new Document(file, other, readings);
    }

    Document with(List<String> overrides, Findings findings) {
        return overrides.isEmpty() ? this : with(Overrides.apply(root, StudyKeys.KEYS.schema(), overrides, findings));
    }

    LoadedData load(DataSource source) {
        try {
            return readings.apply(source);
        } catch (InvalidInputException refusal) {
            throw locate(refusal);
        }
    }

    InvalidInputException locate(InvalidInputException refusal) {
        return new InvalidInputException(refusal.problems().stream()
                .map(it -> isPath(it.place())
                        ? new Problem(root.originOf(it.place()).place(it.place()), it.cause(), it.mend())
                        : it)
                .toList());
    }

    private boolean isPath(String place) {
        String first = place.split("\\.", 2)[0];
        return place.isEmpty()
                || (!place.contains(":")
                        && !place.equals(file.toString())
                        && StudyKeys.KEYS.keys().stream()
                                .anyMatch(key -> key.name().equals(first)));
    }

    /** As given, or else the file's name without its extension. */
    String title() {
        return root.entries().get(StudyKeys.TITLE.name()) instanceof Node.Scalar title
                ? title.text()
                : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The text of a file that will lie in this folder. */
    String yaml(Path folder) {
        // The title is written out, because its default is the name of a file that this one won't have.
        Mapping head = StudyKeys.TITLE.put(StudyKeys.VERSION.put(Mapping.EMPTY, StudyKeys.CURRENT_VERSION), title());
        Map<String, Node> entries = new LinkedHashMap<>(head.entries());
        entries.putAll(Schemas.edit(
                        root,
                        StudyKeys.KEYS.schema(),
                        Schemas.PATH,
                        (key, node) -> Optional.of(
                                node instanceof Node.Scalar path
                                        ? Node.of(relative(folder, file.resolveSibling(path.text())))
                                        : node))
                .entries());
        return YamlText.of(new Mapping(Origin.NONE, entries));
    }

    /** The way from a folder to a file, or else its whole path if the two have nothing in common. */
    static String relative(Path folder, Path file) {
        Path from = real(folder.toAbsolutePath());
        Path to = realFile(file);
        boolean related =
                from.getNameCount() > 0 && to.startsWith(from.getRoot().resolve(from.getName(0)));
        return (related ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
    }

    static Path realFile(Path file) {
        Path absolute = file.toAbsolutePath();
        return real(absolute.resolveSibling("")).resolve(String.valueOf(absolute.getFileName()));
    }

    /** Follows links as far as the folder exists, since '..' leads out of the folder that a link points to. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            Path parent = folder.getParent();
            return parent == null
                    ? folder
                    : real(parent).resolve(folder.getFileName()).normalize();
        }
    }
}
