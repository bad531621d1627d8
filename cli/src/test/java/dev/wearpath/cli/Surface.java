package dev.wearpath.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a user's program may rely on, one line for each thing: flags, study keys and JSON keys. */
final class Surface {
    private static final List<String> ON_A_STUDY =
            List.of("fit", "compare", "life", "simulate", "plan", "validate", "tree", "features");

    private static final Pattern FLAG = Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)");

    private final SortedSet<String> lines = new TreeSet<>();

    private Surface() {}

    /** The JSON keys are those that the commands give for this study. */
    static SortedSet<String> of(Path study) throws IOException {
        Surface surface = new Surface();

        JsonNode schema =
                new ObjectMapper().readTree(Path.of("../docs/study.schema.json").toFile());
        surface.addStudyKeys(schema, "study ");
        Stream.concat(Stream.of("init", "run"), ON_A_STUDY.stream()).forEach(surface::addFlags);
        for (String command : ON_A_STUDY) {
            surface.addJsonKeys(Outcome.of(command, study, "--json").json(), "json " + command + " ");
        }
        return surface.lines;
    }

    private void addFlags(String command) {
        FLAG.matcher(Outcome.of(command, "--help").text())
                .results()
                .forEach(flag -> lines.add("flag " + command + " " + flag.group(1)));
    }

    private void addStudyKeys(JsonNode schema, String path) {

        schema.path("anyOf").forEach(choice -> addStudyKeys(choice, path));
        schema.path("enum").forEach(word -> lines.add(path + " = " + word.asText()));
        for (var key : schema.path("properties").properties()) {
            lines.add(path + "/" + key.getKey());
            addStudyKeys(key.getValue(), path + "/" + key.getKey());
        }
        for (String any : List.of("additionalProperties", "items")) {
            if (schema.path(any).isObject()) {
                addStudyKeys(schema.get(any), path + "/*");
            }
        }
    }

    private void addJsonKeys(JsonNode node, String path) {
        if (node.isArray()) {
            node.forEach(row -> addJsonKeys(row, path));
        }
        for (var key : node.properties()) {
            lines.add(path + "/" + key.getKey());
            addJsonKeys(key.getValue(), path + "/" + key.getKey());
        }
    }
}
