package dev.wearpath.study.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.study.internal.Node.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns YAML into nodes in one pass over its tokens. */
public final class YamlParser {
    private static final int MOST_DEPTH = 50;
    private static final int MOST_VALUES = 500_000;

    /** Text pasted from a page has these, and YAML takes them for letters. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^[ -]*+\u00a0|^[^#'\"\r\n]*?[:,]\u00a0");

    private final YAMLParser tokens;
    private final IntFunction<Origin> origins;
    private final Findings findings;
    private final Map<String, Node> anchors = new HashMap<>();
    private int depth;
    private int values;

    private YamlParser(YAMLParser tokens, IntFunction<Origin> origins, Findings findings) {
        this.tokens = tokens;
        this.origins = origins;
        this.findings = findings;
    }

    /** Throws for broken syntax, after which nothing can be read; other faults go to the findings. */
    public static Node parse(String text, IntFunction<Origin> origins, Findings findings) {
        Matcher space = NO_BREAK_SPACE.matcher(text);
        if (space.find()) {
            int line = (int) text.substring(0, space.end()).lines().count();
            throw new InvalidInputException(
                    origins.apply(line).toString(),
                    "The line has a no-break space where YAML needs a plain one.",
                    "Type its spaces again.");
        }
        try (YAMLParser tokens = new YAMLFactory().createParser(text)) {
            return new YamlParser(tokens, origins, findings).document();
        } catch (JsonProcessingException e) {
            throw syntax(e, origins);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        if (tokens.nextToken() == null) {
            return new Node.Scalar(origins.apply(0), "");
        }
        Node root = node(origins.apply(0));
        if (tokens.nextToken() != null && !node(here()).isBlank()) {
            findings.add(here(), "", "A second YAML document follows the first.", "Remove the '---' between them.");
        }
        return root;
    }

    private Node node(Origin origin) throws IOException {
        if (tokens.isCurrentAlias()) {
            return alias(origin);
        }
        count(depth, origin);
        JsonToken token = tokens.currentToken();
        if (!token.isStructStart()) {
            return new Node.Scalar(origin, token == JsonToken.VALUE_NULL ? "" : tokens.getText());
        }
        String anchor = tokens.getObjectId();
        depth++;
        Node node = token == JsonToken.START_OBJECT ? mapping(origin) : sequence(origin);
        depth--;
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    private Node alias(Origin origin) throws IOException {
        Node anchored = anchors.get(tokens.getText());
        if (anchored == null) {
            throw new InvalidInputException(
                    origin.toString(),
                    "*" + tokens.getText() + " does not refer to a list or a mapping above it.",
                    "Write the value out.");
        }
        countAll(anchored, depth, origin);
        return anchored.at(origin);
    }

    /** An alias counts as all that it stands for, since a few lines of them can stand for billions of values. */
    private void countAll(Node node, int level, Origin origin) {
        count(level, origin);
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> countAll(item, level + 1, origin));
        } else if (node instanceof Node.Mapping mapping) {
            mapping.entries().values().forEach(entry -> countAll(entry, level + 1, origin));
        }
    }

    private void count(int level, Origin origin) {
        if (level > MOST_DEPTH) {
            throw new InvalidInputException(
                    origin.toString(),
                    "Lists and keys are nested past the limit of " + MOST_DEPTH + " levels.",
                    "Check the brackets and the indentation.");
        }
        if (++values > MOST_VALUES) {
            throw new InvalidInputException(
                    origin.toString(),
                    "The study is past the limit of " + Words.count(MOST_VALUES) + " values.",
                    "Shorten its lists; {every: 1, until: 30} stands for a list of times.");
        }
    }

    private Node mapping(Origin origin) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (tokens.nextToken() == JsonToken.FIELD_NAME) {
            String key = tokens.currentName();
            Origin keyOrigin = here();
            tokens.nextToken();
            Node first = entries.putIfAbsent(key, node(keyOrigin));
            if (first != null) {
                findings.add(keyOrigin, key, "The key is given twice, first at " + first.origin() + ".", "Remove one.");
            }
        }
        return new Node.Mapping(origin, entries);
    }

    private Node sequence(Origin origin) throws IOException {
        List<Node> items = new ArrayList<>();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(here()));
        }
        return new Node.Sequence(origin, items);
    }

    private Origin here() {
        return origins.apply(tokens.currentTokenLocation().getLineNr());
    }

    private static InvalidInputException syntax(JsonProcessingException e, IntFunction<Origin> origins) {
        int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
        String why = e.getOriginalMessage().lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            why = marked.getProblem();
            if (marked.getContextMark() != null && marked.getContextMark().getLine() + 1 < line) {
                why += ", in what begins on line " + (marked.getContextMark().getLine() + 1);
            }
        }
        return new InvalidInputException(
                origins.apply(line).toString(),
                "This is not valid YAML: " + why + ".",
                "Indent with spaces, close each bracket, and put quotes around text that holds ': '.");
    }
}
