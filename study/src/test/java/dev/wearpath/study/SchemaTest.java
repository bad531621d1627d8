package dev.wearpath.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wearpath.study.internal.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** At each place in the schema, gives the reader a stray word, and compares the choices that its refusal lists. */
class SchemaTest {
    private static final String STRAY = "zzzzzzzz";
    private static final String ITEM = "[]";
    private static final String BASE = """
            {"version": 1, "stresses": {"heat": {"law": "power", "use": 1}}, "indicators": {"wear": {"threshold": 1}},
             "tree": {"top": "a", "horizon": 1, "intervals": 2, "events": {"a": {}}}}""";

    /** The base study's names, by the key under which they stand. */
    private static final Map<String, String> NAMES = Map.of("stresses", "heat", "range", "heat", "indicators", "wear");

    private final ObjectMapper json = new ObjectMapper();
    private final SoftAssertions softly = new SoftAssertions();
    private final List<String> probed = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void theSchemaHasTheKeysAndChoicesOfTheReaderAndNoOthers() throws IOException {
        JsonNode schema = toJson(StudyKeys.KEYS.schema());
        walk(schema, List.of());
        softly.assertAll();
        assertThat(probed).contains("", "data", "plan.budget", "tree.gates.a.rules.[].then.[]", "stresses.heat.law");
    }

    @Test
    void thePublishedSchemaIsThatOfTheDeclarations() throws IOException {
        ObjectNode schema = json.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Wearpath study");
        StringBuilder text = new StringBuilder();
        print(schema.setAll((ObjectNode) toJson(StudyKeys.KEYS.schema())), "", text);
        Path made = Files.writeString(Path.of("target/study.schema.json"), text.append('\n'));

        assertThat(Path.of("../docs/study.schema.json"))
                .withFailMessage("The keys have changed. Copy study/%s to docs/.", made)
                .hasSameTextualContentAs(made, StandardCharsets.UTF_8);
    }

    private JsonNode toJson(Node node) throws IOException {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text().matches("\\d+|false") ? json.readTree(scalar.text()) : json.valueToTree(scalar.text());
        }
        if (node instanceof Node.Sequence list) {
            ArrayNode items = json.createArrayNode();
            for (Node item : list.items()) {
                items.add(toJson(item));
            }
            return items;
        }
        ObjectNode object = json.createObjectNode();
        for (Map.Entry<String, Node> entry : ((Node.Mapping) node).entries().entrySet()) {
            object.set(entry.getKey(), toJson(entry.getValue()));
        }
        return object;
    }

    /** What is short stays on one line. */
    private void print(JsonNode node, String indent, StringBuilder out) {
        if (node.isValueNode() || node.toString().length() <= 200) {
            out.append(node);
            return;
        }
        List<String> names = node.properties().stream().map(Map.Entry::getKey).toList();
        out.append(node.isArray() ? '[' : '{');
        for (int i = 0; i < node.size(); i++) {
            out.append(i == 0 ? "\n" : ",\n").append(indent).append("  ");
            out.append(node.isArray() ? "" : '"' + names.get(i) + "\": ");
            print(node.isArray() ? node.get(i) : node.get(names.get(i)), indent + "  ", out);
        }
        out.append('\n').append(indent).append(node.isArray() ? ']' : '}');
    }

    private void walk(JsonNode schema, List<String> path) throws IOException {

        assertThat(schema.isObject()).as("%s", path).isTrue();
        for (JsonNode choice : schema.path("anyOf")) {
            walk(choice, path);
        }
        // Evidence has a refusal of its own.
        if (schema.has("enum") && !path.contains("evidence")) {
            List<String> words = new ArrayList<>();
            schema.get("enum").forEach(word -> words.add(word.asText()));
            if (path.contains("law")) {
                words.add(new OwnPartTest.Root().key());
            }
            compare(path, json.valueToTree(STRAY), words);
        }
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, JsonNode> key : schema.path("properties").properties()) {
            keys.add(key.getKey());
            walk(key.getValue(), append(path, key.getKey()));
        }
        JsonNode others = schema.path("additionalProperties");
        if (others.isBoolean()) {
            compare(path, json.createObjectNode().put(STRAY, 1), keys);
        } else if (others.isObject()) {
            walk(others, append(path, NAMES.getOrDefault(path.get(path.size() - 1), "a")));
        }
        if (schema.has("items")) {
            walk(schema.get("items"), append(path, ITEM));
        }
    }

    private void compare(List<String> path, JsonNode stray, List<String> expected) throws IOException {
        JsonNode study = put(json.readTree(BASE), path, stray);
        // A gate reads its rules only once it has inputs, and their basis only once it has rules.
        if (path.contains("rules") || path.contains("by")) {
            ObjectNode gate = (ObjectNode) study.at("/tree/gates/a");
            gate.put("inputs", "a").putIfAbsent("rules", json.createArrayNode());
        }
        // With 'state', a mapping is one outcome, and not the chances of several.
        if (path.contains("then") && stray.isObject()) {
            study = put(study, append(path, "state"), json.valueToTree(1));
        }
        List<String> listed = Studies.faults(folder, study.toString()).stream()
                .filter(fault -> fault.contains("'" + STRAY + "'") && fault.contains("Use one of: "))
                .flatMap(fault ->
                        Stream.of(fault.replaceAll(".*Use one of: |\\.$", "").split(", ", -1)))
                .distinct()
                .toList();
        probed.add(String.join(".", path));
        softly.assertThat(listed).as("%s", path).containsExactlyInAnyOrderElementsOf(expected);
    }

    private JsonNode put(JsonNode old, List<String> path, JsonNode value) {
        if (path.isEmpty()) {
            return old instanceof ObjectNode mapping && value instanceof ObjectNode more ? mapping.setAll(more) : value;
        }
        List<String> rest = path.subList(1, path.size());
        if (path.get(0).equals(ITEM)) {
            return json.createArrayNode().add(put(old.path(0), rest, value));
        }
        ObjectNode mapping = old instanceof ObjectNode existing ? existing : json.createObjectNode();
        return mapping.set(path.get(0), put(mapping.path(path.get(0)), rest, value));
    }

    private static List<String> append(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }
}
