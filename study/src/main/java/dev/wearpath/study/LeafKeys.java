package dev.wearpath.study;

import static dev.wearpath.study.internal.Types.NUMBER;
import static dev.wearpath.study.internal.Types.POSITIVE;
import static dev.wearpath.study.internal.Types.TEXT;
import static dev.wearpath.study.internal.Value.refusal;

import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.internal.Fields;
import dev.wearpath.study.internal.Key;
import dev.wearpath.study.internal.Node;
import dev.wearpath.study.internal.Section;
import dev.wearpath.study.internal.Type;
import dev.wearpath.study.internal.Types;
import dev.wearpath.study.internal.Value;
import dev.wearpath.tree.Leaf;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The keys of one of a tree's {@code events}. */
final class LeafKeys {
    /** A leaf, once there are parameters. One that doesn't degrade has the same law without. */
    record Event(boolean degrades, Function<Optional<Parameters>, Leaf> leaf) {
        static Event of(Leaf leaf) {
            return new Event(false, unused -> leaf);
        }
    }

    private static final Section WEIBULL = new Section();
    private static final Key<Double> SCALE = WEIBULL.required("scale", POSITIVE, "The characteristic life.");
    private static final Key<Double> SHAPE = WEIBULL.required("shape", POSITIVE, "The shape; 1 is a constant rate.");

    private static final Type<Double> CHANCE = NUMBER.range(0, 1);

    private static final Section KEYS = new Section();
    private static final Key<Event> EXPONENTIAL = KEYS.optional(
            "exponential",
            new Type<>(LeafKeys::exponential, NUMBER.schema()).schema("minimum", "0"),
            "A constant failure rate.");
    private static final Key<Event> INDICATOR = new Key<>(
            "indicator",
            new Type<>(LeafKeys::indicator, TEXT.schema()),
            "The indicator whose first passage is the failure.",
            false);
    private static final List<Key<Event>> KINDS = List.of(
            EXPONENTIAL,
            KEYS.optional(
                    "weibull",
                    WEIBULL.type(keys -> Event.of(new Leaf.Weibull(keys.get(SCALE), keys.get(SHAPE)))),
                    "A Weibull life."),
            KEYS.optional(
                    "probability",
                    CHANCE.map(chance -> Event.of(new Leaf.Probability(chance))),
                    "The chance of having failed from the start."),
            KEYS.add(INDICATOR));
    private static final Key<Double> DORMANCY =
            KEYS.optional("dormancy", NUMBER.schema("minimum", "0"), "The factor on the rate of a spare that waits.");
    private static final Key<StressLevels> AT = KEYS.optional(
            "at",
            new Section().open(StressKeys.LEVEL).type(keys -> StressKeys.levels(keys, false)),
            "The levels at which the indicator wears; use levels by default.");
    private static final Key<Map<Double, Double>> DEGREES =
            KEYS.optional("degrees", chances(NUMBER), "The degrees of fault, each with its chance.");

    static final Type<Event> TYPE = KEYS.type(LeafKeys::read);

    private LeafKeys() {}

    private static Event read(Fields keys) {
        Key<Event> kind = keys.oneOf(KINDS);
        if (kind != EXPONENTIAL) {
            keys.forbid(DORMANCY, "Only an exponential leaf takes 'dormancy'.", "Remove it.");
        }
        if (kind != INDICATOR) {
            keys.forbid(AT, "Only an indicator leaf takes 'at'.", "Remove it.");
        }
        Event onset = keys.get(kind);
        return keys.find(DEGREES)
                .map(degrees -> new Event(
                        onset.degrades(),
                        parameters -> new Leaf.Graded(onset.leaf().apply(parameters), degrees)))
                .orElse(onset);
    }

    private static Event exponential(Value value) {
        return Event.of(new Leaf.Exponential(NUMBER.read(value), value.around().get(DORMANCY, 1.0)));
    }

    private static Event indicator(Value value) {
        List<String> names = ModelKeys.indicatorNames(value.around());
        if (names.isEmpty()) {
            throw refusal("The study has no indicators.", "Add 'indicators', with 'data' or 'parameters'.");
        }
        String name = Types.choice(value, names);
        StressLevels levels = value.around().get(AT, StressLevels.none());
        return new Event(
                true,
                parameters -> parameters
                        .<Leaf>map(known -> new Leaf.Degrading(known, name, levels))
                        .orElse(new Leaf.Exponential(0)));
    }

    /** A mapping from numbers to their chances. */
    static <K> Type<Map<K, Double>> chances(Type<K> keyType) {
        return new Type<>(
                value -> {
                    Map<K, Double> chances = new LinkedHashMap<>();
                    for (Value entry : value.entries()) {
                        Optional<K> key = entry.holding(Node.of(entry.key())).as(keyType);
                        Optional<Double> chance = key.flatMap(sound -> entry.as(CHANCE));
                        if (chance.isPresent() && chances.put(key.orElseThrow(), chance.get()) != null) {
                            entry.fault(entry.key() + " is listed twice.", "Remove one.");
                        }
                    }
                    if (chances.size() < value.entries().size()) {
                        throw new Value.Reported();
                    }
                    return chances;
                },
                CHANCE.byName().schema());
    }
}
