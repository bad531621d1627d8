package dev.wearpath.study;

import dev.wearpath.model.StressLevels;
import dev.wearpath.study.TreeSection.Event;
import dev.wearpath.tree.Leaf;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one of a tree's {@code events}. */
final class LeafReader {
    private static final List<String> KINDS = List.of("exponential", "weibull", "probability", "indicator");

    private LeafReader() {}

    static Optional<Event> read(Value entry, ModelSection form) {
        return entry.keys(keys -> {
            Optional<String> kind = TreeReader.kind(entry, keys, KINDS);
            double dormancy = only(keys, "dormancy", kind, "exponential")
                    .flatMap(Value::number)
                    .orElse(1.0);
            StressLevels levels = only(keys, "at", kind, "indicator")
                    .flatMap(at -> at.keys(given -> levels(given, form)))
                    .orElse(StressLevels.none());
            Optional<Map<Double, Double>> degrees =
                    keys.optional("degrees").flatMap(value -> TreeReader.chances(value, Value::number));
            return kind.flatMap(word -> law(word, keys.optional(word).orElseThrow(), dormancy, levels, form))
                    .map(onset -> degrees.map(given -> graded(onset, given)).orElse(onset));
        });
    }

    private static Optional<Value> only(Keys keys, String key, Optional<String> kind, String owner) {
        return keys.optional(key)
                .flatMap(value -> kind.orElse(owner).equals(owner)
                        ? Optional.of(value)
                        : value.refuse("Only an " + owner + " leaf takes '" + key + "'.", "Remove it."));
    }

    private static Optional<Event> law(
            String kind, Value value, double dormancy, StressLevels levels, ModelSection form) {
        return switch (kind) {
            case "exponential" -> value.number().map(rate -> fixed(new Leaf.Exponential(rate, dormancy)));
            case "probability" -> value.number().map(chance -> fixed(new Leaf.Probability(chance)));
            case "weibull" -> value.keys(LeafReader::weibull);
            default -> indicator(value, levels, form);
        };
    }

    private static Optional<Event> weibull(Keys keys) {
        Optional<Double> scale =
                keys.required("scale", "Add the characteristic life.").flatMap(Value::positive);
        Optional<Double> shape =
                keys.required("shape", "Add it; 1 is a constant rate.").flatMap(Value::positive);
        return scale.flatMap(life -> shape.map(power -> fixed(new Leaf.Weibull(life, power))));
    }

    private static Optional<Event> indicator(Value value, StressLevels levels, ModelSection form) {
        if (form.indicators().isEmpty()) {
            return value.refuse("The study has no indicators.", "Add 'indicators', with 'data' or 'parameters'.");
        }
        return value.choice(form.indicatorNames())
                .map(name -> new Event(
                        true,
                        parameters -> parameters
                                .<Leaf>map(known -> new Leaf.Degrading(known, name, levels))
                                .orElse(new Leaf.Exponential(0))));
    }

    /** A stress that is left out is at its use level. */
    private static Optional<StressLevels> levels(Keys keys, ModelSection form) {
        StressLevels levels = StressLevels.none();
        for (StressSection stress : form.stresses()) {
            Optional<Double> level = keys.optional(stress.name()).flatMap(stress::level);
            if (level.isPresent()) {
                levels = levels.with(stress.name(), level.get());
            }
        }
        return Optional.of(levels);
    }

    private static Event fixed(Leaf leaf) {
        return new Event(false, unused -> leaf);
    }

    private static Event graded(Event onset, Map<Double, Double> degrees) {
        return new Event(
                onset.degrades(), parameters -> new Leaf.Graded(onset.leaf().apply(parameters), degrees));
    }
}
