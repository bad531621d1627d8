package dev.wearpath.study;

import dev.wearpath.Words;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Rule;
import dev.wearpath.tree.Rule.Condition;
import dev.wearpath.tree.Rule.Outcome;
import java.util.List;
import java.util.Optional;

/** Reads one of a tree's {@code gates}. */
final class GateReader {
    private static final List<String> KINDS =
            List.of("or", "and", "vote", "pand", "spare", "cold_spare", "hot_spare", "fdep", "seq", "rules");

    /** The state that means "survives". */
    private final int last;

    private GateReader(int last) {
        this.last = last;
    }

    static Optional<Gate> read(Value entry, Optional<Integer> intervals) {
        return entry.keys(keys -> {
            Optional<String> kind = TreeReader.kind(entry, keys, KINDS);
            if (kind.isEmpty()) {
                List.of("inputs", "by").forEach(keys::optional);
            }
            return kind.flatMap(word -> {
                Value value = keys.optional(word).orElseThrow();
                return switch (word) {
                    case "rules" -> table(keys, value, intervals);
                    case "vote" -> value.keys(GateReader::vote);
                    default -> names(value).map(inputs -> plain(word, inputs));
                };
            });
        });
    }

    private static Optional<List<String>> names(Value value) {
        return value.list(Value::text);
    }

    private static Gate plain(String kind, List<String> inputs) {
        return switch (kind) {
            case "or" -> new Gate.Or(inputs);
            case "and" -> new Gate.And(inputs);
            case "pand" -> new Gate.Pand(inputs);
            case "spare" -> new Gate.Spare(Gate.Standby.WARM, inputs);
            case "cold_spare" -> new Gate.Spare(Gate.Standby.COLD, inputs);
            case "hot_spare" -> new Gate.Spare(Gate.Standby.HOT, inputs);
            case "fdep" -> new Gate.Fdep(inputs);
            case "seq" -> new Gate.Seq(inputs);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private static Optional<Gate> vote(Keys keys) {
        Optional<Integer> least =
                keys.required("at_least", "Add how many inputs must fail.").flatMap(Value::count);
        return keys.required("of", "Add the list of inputs.")
                .flatMap(GateReader::names)
                .flatMap(inputs -> least.map(count -> new Gate.Vote(count, inputs)));
    }

    private static Optional<Gate> table(Keys keys, Value rules, Optional<Integer> intervals) {
        Optional<List<String>> inputs = keys.required("inputs", "Add the events that the rules speak of.")
                .flatMap(GateReader::names);
        Optional<Gate.Basis> basis =
                keys.optional("by").map(by -> by.choice(Gate.Basis.class)).orElse(Optional.of(Gate.Basis.INTERVAL));
        if (inputs.isEmpty() || basis.isEmpty()) {
            return Optional.empty();
        }
        if (intervals.isEmpty()) {
            return rules.refuse("Rules need time to be cut into intervals.", "Give the tree its 'intervals'.");
        }
        int count = inputs.get().size();
        GateReader reader = new GateReader(1 + (basis.get() == Gate.Basis.ORDER ? count : intervals.get()));
        return rules.list(rule -> rule.keys(given -> reader.rule(given, count)))
                .map(list -> new Gate.Table(basis.get(), inputs.get(), list));
    }

    private Optional<Rule> rule(Keys keys, int inputs) {
        Optional<List<Condition>> when = keys.required("when", "Add a state, or 'any', for each input.")
                .flatMap(value -> value.list(this::condition)
                        .flatMap(list -> list.size() == inputs
                                ? Optional.of(list)
                                : value.refuse(
                                        "The gate has " + inputs + " inputs, and this rule speaks of " + list.size()
                                                + ".",
                                        "Give a state, or 'any', for each.")));
        Optional<List<Outcome>> then = keys.required("then", "Add the gate's state, or the chance of each.")
                .flatMap(value -> outcomes(value).flatMap(list -> whole(value, list)));
        return when.flatMap(conditions -> then.map(outcomes -> new Rule(conditions, outcomes)));
    }

    /** The library checks this too, but knows only the gate's line and not the rule's. */
    private static Optional<List<Outcome>> whole(Value value, List<Outcome> outcomes) {
        double sum = outcomes.stream().mapToDouble(Outcome::probability).sum();
        return Math.abs(sum - 1) <= 1e-9
                ? Optional.of(outcomes)
                : value.refuse("The outcomes sum to " + Words.number(sum, 10) + ".", "Make them sum to 1.");
    }

    private Optional<Condition> condition(Value value) {
        if (value.node() instanceof Node.Mapping) {
            return value.keys(keys -> Optional.of(new Condition(
                    keys.optional("state")
                            .filter(it -> !spells(it, "any"))
                            .flatMap(this::state)
                            .orElse(null),
                    keys.optional("degree").flatMap(GateReader::degree).orElse(null))));
        }
        return spells(value, "any")
                ? Optional.of(Condition.any())
                : state(value).map(Condition::of);
    }

    private Optional<List<Outcome>> outcomes(Value value) {
        if (!(value.node() instanceof Node.Mapping mapping)) {
            return value.list(this::outcome);
        }
        return mapping.entries().containsKey("state")
                ? outcome(value).map(List::of)
                : TreeReader.chances(value, this::state)
                        .map(chances -> chances.entrySet().stream()
                                .map(chance -> new Outcome(chance.getKey(), chance.getValue()))
                                .toList());
    }

    private Optional<Outcome> outcome(Value value) {
        if (!(value.node() instanceof Node.Mapping)) {
            return state(value).map(state -> new Outcome(state, 1));
        }
        return value.keys(keys -> {
            double degree = keys.optional("degree").flatMap(GateReader::degree).orElse(1.0);
            double chance = keys.optional("probability").flatMap(Value::number).orElse(1.0);
            return keys.required("state", "Add the gate's state.")
                    .flatMap(this::state)
                    .map(state -> new Outcome(state, degree, chance));
        });
    }

    private Optional<Integer> state(Value value) {
        if (spells(value, "survives")) {
            return Optional.of(last);
        }
        return value.count()
                .flatMap(state -> state <= last
                        ? Optional.of(state)
                        : value.refuse(
                                "There is no state " + state + ".", "Give 1 to " + last + "; the last is 'survives'."));
    }

    private static Optional<Double> degree(Value value) {
        return value.number()
                .flatMap(degree -> degree >= 0 && degree <= 1
                        ? Optional.of(degree)
                        : value.refuse(
                                Words.number(degree) + " is not a degree of fault.", "Give a number from 0 to 1."));
    }

    private static boolean spells(Value value, String word) {
        return value.node() instanceof Node.Scalar scalar && scalar.text().equals(word);
    }
}
