package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.COUNT;
import static dev.wearpath.study.internal.Types.POSITIVE;
import static dev.wearpath.study.internal.Types.TEXT;
import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.model.Parameters;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Schemas;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Spelling;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Value;
import dev.wearpath.tree.Evidence;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A study's {@code tree}, whose shape is checked. Its indicator leaves wait for parameters, which may need a fit. */
public final class TreeSection {
    private static final Section FAILED_IN = new Section();
    private static final Key<Integer> INTERVAL =
            FAILED_IN.required("interval", COUNT, "The interval in which it failed.");

    private static final Type<Evidence> SEEN = new Type<Evidence>(
                    value -> switch (TEXT.read(value)) {
                        case "failed" -> new Evidence.Failed(value.key());
                        case "survived" -> new Evidence.Survived(value.key());
                        default ->
                            throw refusal(
                                    "'" + TEXT.read(value) + "' is not evidence.",
                                    "Give failed, survived or {interval: 2}.");
                    },
                    Schemas.words("enum", List.of("failed", "survived")))
            .orMapping(FAILED_IN.type(TreeSection::failedIn));

    private static final Section KEYS = new Section();
    private static final Key<String> TOP = KEYS.required("top", TEXT, "The name of the system's failure.");
    private static final Key<Double> HORIZON = KEYS.required("horizon", POSITIVE, "The time by which failures count.");
    static final Key<Integer> INTERVALS = KEYS.optional(
            "intervals", COUNT, "The number of intervals into which time is cut; without it, time is continuous.");
    private static final Key<Map<String, LeafKeys.Event>> EVENTS =
            KEYS.required("events", LeafKeys.TYPE.byName(), "The leaves, as in 'A: {exponential: 1e-4}'.");
    private static final Key<Map<String, Gate>> GATES =
            KEYS.optional("gates", GateKeys.TYPE.byName(), "The gates, by name.");
    private static final Key<Map<String, Evidence>> EVIDENCE = KEYS.optional(
            "evidence", SEEN.after(TreeSection::requireEvent).byName(), "What is known of events, by name.");

    private static final Type<TreeSection> UNCHECKED = KEYS.type(TreeSection::new);
    static final Type<TreeSection> TYPE = new Type<>(TreeSection::read, UNCHECKED.schema());

    private final Fields keys;

    private TreeSection(Fields keys) {
        this.keys = keys;
    }

    /** The shape is checked only if no event is left out for a fault of its own. */
    private static TreeSection read(Value value) {
        int before = value.context().findings().count();
        TreeSection tree = UNCHECKED.read(value);
        if (value.context().findings().count() == before) {
            tree.build(Optional.empty());
        }
        return tree;
    }

    private static void requireEvent(Value value) {
        List<String> names = new ArrayList<>();
        for (Key<?> key : List.of(EVENTS, GATES)) {
            if (value.around().at(key).map(Value::node).orElse(Mapping.EMPTY) instanceof Mapping all) {
                names.addAll(all.entries().keySet());
            }
        }
        if (!names.contains(value.key())) {
            throw refusal("There is no event " + value.key() + ".", Spelling.remedy(value.key(), names));
        }
    }

    private static Evidence failedIn(Fields keys) {
        int interval = keys.get(INTERVAL);
        int last = keys.get(INTERVALS, interval);
        if (interval > last) {
            throw refusal("There is no interval " + interval + ".", "Give 1 to " + last + ", or 'survived'.");
        }
        return new Evidence.FailedIn(keys.value().key(), interval);
    }

    /** The name of the system's failure. */
    public String top() {
        return keys.get(TOP);
    }

    /** The time by which failures count. */
    public double horizon() {
        return keys.get(HORIZON);
    }

    /** Empty for continuous time. */
    public Optional<Integer> intervals() {
        return keys.find(INTERVALS);
    }

    /** What is known of events. */
    public List<Evidence> evidence() {
        return List.copyOf(keys.get(EVIDENCE, Map.of()).values());
    }

    /** Whether any leaf is an indicator. */
    public boolean needsParameters() {
        return keys.get(EVENTS).values().stream().anyMatch(LeafKeys.Event::degrades);
    }

    /** The tree. Without parameters, its indicator leaves never fail, which serves only to check its shape. */
    public FaultTree build(Optional<Parameters> parameters) {
        FaultTree.Builder tree = FaultTree.builder(top());
        keys.get(EVENTS).forEach((name, event) -> tree.leaf(name, event.leaf().apply(parameters)));
        keys.get(GATES, Map.of()).forEach(tree::gate);
        return tree.build();
    }
}
