package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.COUNT;
import static dev.wearpath.study.internal.Types.NUMBER;
import static dev.wearpath.study.internal.Types.TEXT;
import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.Words;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node.Mapping;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Types;
import dev.wearpath.study.internal.Value;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Rule;
import dev.wearpath.tree.Rule.Condition;
import dev.wearpath.tree.Rule.Outcome;
import java.util.List;
import java.util.Optional;

/** The keys of one of a tree's {@code gates}. */
final class GateKeys {
    private static final Type<List<String>> NAMES = TEXT.list();

    private static final Section VOTE = new Section();
    private static final Key<Integer> AT_LEAST = VOTE.required("at_least", COUNT, "How many inputs must fail.");
    private static final Key<List<String>> OF = VOTE.required("of", NAMES, "The list of inputs.");

    private static final Type<Integer> STATE = COUNT.then(GateKeys::state).orWord("survives", GateKeys::lastState);
    private static final Type<Optional<Integer>> ANY_STATE =
            STATE.map(Optional::of).orWord("any", value -> Optional.empty());
    private static final Key<Double> DEGREE = new Key<>(
            "degree",
            NUMBER.where(x -> x >= 0 && x <= 1, "{} is not a degree of fault.", "Give a number from 0 to 1.")
                    .range(0, 1),
            "The degree of fault.",
            false);

    private static final Section CONDITION = new Section();
    private static final Key<Optional<Integer>> INPUT_STATE =
            CONDITION.optional("state", ANY_STATE, "The input's state.");

    private static final Section OUTCOME = new Section();
    private static final Key<Integer> GATE_STATE = OUTCOME.required("state", STATE, "The gate's state.");
    private static final Key<Double> PROBABILITY =
            OUTCOME.optional("probability", NUMBER.range(0, 1), "The outcome's chance.");

    static {
        CONDITION.add(DEGREE);
        OUTCOME.add(DEGREE);
    }

    private static final Section RULE = new Section();
    private static final Key<List<Condition>> WHEN =
            RULE.required("when", conditions(), "A state, or 'any', for each input.");
    private static final Key<List<Outcome>> THEN =
            RULE.required("then", outcomes(), "The gate's state, or the chance of each.");
    private static final Type<List<Rule>> RULE_LIST =
            RULE.type(keys -> new Rule(keys.get(WHEN), keys.get(THEN))).list();

    private static final Section KEYS = new Section();
    private static final Key<Gate> RULES = new Key<>(
            "rules",
            new Type<>(GateKeys::table, RULE_LIST.schema()),
            "The gate's state for each state of its inputs.",
            false);
    private static final List<Key<Gate>> KINDS = List.of(
            KEYS.optional("or", NAMES.map(Gate.Or::new), "Inputs of which any fails the gate."),
            KEYS.optional("and", NAMES.map(Gate.And::new), "Inputs that must all fail."),
            KEYS.optional(
                    "vote",
                    VOTE.type(keys -> new Gate.Vote(keys.get(AT_LEAST), keys.get(OF))),
                    "Inputs of which some number must fail."),
            KEYS.optional("pand", NAMES.map(Gate.Pand::new), "Inputs that must fail in this order."),
            KEYS.optional("spare", spare(Gate.Standby.WARM), "A primary and its spares, which age by their dormancy."),
            KEYS.optional(
                    "cold_spare",
                    spare(Gate.Standby.COLD),
                    "A primary and its spares, which don't age while they wait."),
            KEYS.optional("hot_spare", spare(Gate.Standby.HOT), "A primary and its spares, which age in full."),
            KEYS.optional("fdep", NAMES.map(Gate.Fdep::new), "A trigger, and the events that fail with it."),
            KEYS.optional("seq", NAMES.map(Gate.Seq::new), "Inputs that can fail only in this order."),
            KEYS.add(RULES));
    private static final Key<List<String>> INPUTS =
            KEYS.optional("inputs", NAMES, "The events that the rules speak of.");
    private static final Key<Gate.Basis> BY = KEYS.optional(
            "by",
            Types.choice(Gate.Basis.class),
            "Whether the rules' states are intervals of time, or places in the order of failure.");

    static final Type<Gate> TYPE = KEYS.type(GateKeys::read);

    private GateKeys() {}

    private static Gate read(Fields keys) {
        Key<Gate> kind = keys.oneOf(KINDS);
        if (kind != RULES) {
            List.of(INPUTS, BY)
                    .forEach(key ->
                            keys.forbid(key, "Only a gate with 'rules' takes '" + key.name() + "'.", "Remove it."));
        }
        return keys.get(kind);
    }

    private static Type<Gate> spare(Gate.Standby standby) {
        return NAMES.map(inputs -> new Gate.Spare(standby, inputs));
    }

    private static Gate table(Value rules) {
        Fields gate = rules.around();
        List<String> inputs = gate.get(INPUTS);
        Gate.Basis basis = gate.get(BY, Gate.Basis.INTERVAL);
        if (gate.find(TreeSection.INTERVALS).isEmpty()) {
            throw refusal("Rules need time to be cut into intervals.", "Give the tree its 'intervals'.");
        }
        return new Gate.Table(basis, inputs, RULE_LIST.read(rules));
    }

    private static Type<List<Condition>> conditions() {
        return ANY_STATE
                .map(state -> new Condition(state.orElse(null), null))
                .orMapping(CONDITION.type(keys -> new Condition(
                        keys.get(INPUT_STATE, Optional.empty()).orElse(null),
                        keys.find(DEGREE).orElse(null))))
                .list()
                .then((list, value) -> {
                    int inputs = value.around().get(INPUTS).size();
                    if (list.size() != inputs) {
                        throw refusal(
                                "The gate has " + inputs + " inputs, and this rule speaks of " + list.size() + ".",
                                "Give a state, or 'any', for each.");
                    }
                    return list;
                });
    }

    private static Type<List<Outcome>> outcomes() {
        Type<Outcome> one = OUTCOME.type(
                keys -> new Outcome(keys.get(GATE_STATE), keys.get(DEGREE, 1.0), keys.get(PROBABILITY, 1.0)));
        Type<List<Outcome>> byState = LeafKeys.chances(STATE)
                .map(chances -> chances.entrySet().stream()
                        .map(it -> new Outcome(it.getKey(), it.getValue()))
                        .toList());
        return STATE.map(state -> new Outcome(state, 1))
                .orMapping(one)
                .list()
                .orMapping(byState)
                .or(node -> node instanceof Mapping keys && keys.has(GATE_STATE.name()), one.map(List::of))
                .then((outcomes, value) -> {
                    // The library checks this too, but knows only the gate's line and not the rule's.
                    double sum =
                            outcomes.stream().mapToDouble(Outcome::probability).sum();
                    if (!(Math.abs(sum - 1) <= 1e-9)) {
                        throw refusal("The outcomes sum to " + Words.number(sum, 10) + ".", "Make them sum to 1.");
                    }
                    return outcomes;
                });
    }

    /** The state that means "survives". */
    private static int lastState(Value value) {
        Fields around = value.around();
        return 1
                + (around.get(BY, Gate.Basis.INTERVAL) == Gate.Basis.ORDER
                        ? around.get(INPUTS).size()
                        : around.get(TreeSection.INTERVALS));
    }

    private static int state(int state, Value value) {
        int last = lastState(value);
        if (state > last) {
            throw refusal("There is no state " + state + ".", "Give 1 to " + last + "; the last is 'survives'.");
        }
        return state;
    }
}
