package dev.wearpath.study.internal;

import dev.wearpath.study.internal.GalileoWords.Word;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Node.Origin;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a Galileo file into the study that says the same, lines and all, so that one reader checks both. */
public final class Galileo {
    private static final List<String> SAME_GATES = List.of("and", "or", "pand", "fdep", "seq");
    private static final Map<String, String> SPARES = Map.of("wsp", "spare", "csp", "cold_spare", "hsp", "hot_spare");
    private static final Map<String, String> ATTRIBUTES =
            Map.of("lambda", "exponential", "dorm", "dormancy", "prob", "probability");
    private static final Pattern VOTE = Pattern.compile("(\\d{1,9})of(\\d{1,9})|vot(\\d{1,9})");
    private static final String KNOWN_GATES = "Use and, or, 2of3, vot2, pand, wsp, csp, hsp, fdep or seq.";
    private static final String SEMICOLON = "See whether a ';' is missing before it.";

    private final Findings findings;
    private final Map<String, Node> tree = new LinkedHashMap<>();
    private final Map<String, Node> events = new LinkedHashMap<>();
    private final Map<String, Node> gates = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();

    private Galileo(Findings findings) {
        this.findings = findings;
    }

    public static Mapping study(String source, String text, String time, Findings findings) {
        Galileo file = new Galileo(findings);
        GalileoWords.statements(source, text).forEach(file::statement);
        Origin whole = new Origin(source, 0);
        if (!file.tree.containsKey("top") && findings.count() == 0) {
            findings.add(whole, "", "The file names no top event.", "Add 'toplevel NAME;'.");
        }
        findings.throwIfAny();
        Mapping tree = new Mapping(whole, file.tree)
                .with("horizon", Node.of(time).at(new Origin("--time", 0)))
                .with("events", new Mapping(whole, file.events))
                .with("gates", new Mapping(whole, file.gates));
        return new Mapping(whole, Map.of("version", Node.of(1))).with("tree", tree);
    }

    private void statement(List<Word> words) {
        Word name = words.get(0);
        if (name.is("toplevel")) {
            if (words.size() != 2) {
                fault(name, "'toplevel' takes one name.", "Write 'toplevel NAME;'.");
            } else if (tree.put("top", words.get(1).node()) != null) {
                fault(name, "'toplevel' is given twice.", "Keep one.");
            }
            return;
        }
        if (name.is("param") && words.size() == 2) {
            fault(name, "Wearpath does not support 'param'.", "Write the number where the parameter is used.");
            return;
        }
        Integer earlier = lines.putIfAbsent(name.text(), name.origin().line());
        if (earlier != null) {
            fault(name, "'" + name.text() + "' is already defined on line " + earlier + ".", "Rename or remove one.");
        } else if (words.size() == 1) {
            fault(name, "'" + name.text() + "' is neither a gate nor a leaf.", "Add a gate, 'lambda=' or 'prob='.");
        } else if (words.size() > 2 && words.get(2).is("=")) {
            leaf(name, words.subList(1, words.size()));
        } else {
            gate(name, words.get(1), words.subList(2, words.size()));
        }
    }

    private void leaf(Word name, List<Word> words) {
        Map<String, Node> keys = new LinkedHashMap<>();
        for (int i = 0; i < words.size(); i += 3) {
            Word attribute = words.get(i);
            if (i + 2 >= words.size() || !words.get(i + 1).is("=")) {
                fault(attribute, "'" + attribute.text() + "' is not of the form NAME=NUMBER.", SEMICOLON);
                return;
            }
            String key = ATTRIBUTES.get(attribute.text().toLowerCase(Locale.ROOT));
            if (key == null) {
                fault(attribute, "Wearpath does not support '" + attribute.text() + "'.", "Use lambda, dorm or prob.");
                return;
            }
            if (keys.put(key, words.get(i + 2).node()) != null) {
                fault(attribute, "'" + attribute.text() + "' is given twice.", "Keep one.");
            }
        }
        if (keys.containsKey("exponential") == keys.containsKey("probability")) {
            fault(name, "'" + name.text() + "' needs either 'lambda' or 'prob'.", "Give just one of them.");
        }
        if (keys.containsKey("probability")) {
            // Files often carry one, though what has failed from the start doesn't age.
            Node dormancy = keys.remove("dormancy");
            if (dormancy != null) {
                Value.root(dormancy, new Context(Path.of(""), findings)).as(Types.NUMBER);
            }
        }
        events.put(name.text(), new Mapping(name.origin(), keys));
    }

    private void gate(Word name, Word kind, List<Word> inputs) {
        String word = kind.text().toLowerCase(Locale.ROOT);
        Matcher vote = VOTE.matcher(word);
        String key = SAME_GATES.contains(word) ? word : SPARES.get(word);
        Node list =
                new Node.Sequence(name.origin(), inputs.stream().map(Word::node).toList());
        if (key == null && !vote.matches()) {
            fault(kind, "Wearpath does not support the gate '" + kind.text() + "'.", KNOWN_GATES);
        } else if (inputs.stream().anyMatch(input -> input.is("="))) {
            fault(name, "The gate '" + name.text() + "' has '=' among its inputs.", "End the gate with ';'.");
        } else if (key != null) {
            gates.put(name.text(), new Mapping(name.origin(), Map.of(key, list)));
        } else if (vote.group(2) != null && Integer.parseInt(vote.group(2)) != inputs.size()) {
            fault(
                    kind,
                    "The gate '" + name.text() + "' is " + word + " but has " + inputs.size() + " inputs.",
                    "Make the two agree.");
        } else {
            Node least = new Node.Scalar(kind.origin(), vote.group(vote.group(1) == null ? 3 : 1));
            Mapping keys = new Mapping(name.origin(), Map.of("at_least", least)).with("of", list);
            gates.put(name.text(), new Mapping(name.origin(), Map.of("vote", keys)));
        }
    }

    private void fault(Word word, String cause, String remedy) {
        findings.add(word.origin(), "", cause, remedy);
    }
}
