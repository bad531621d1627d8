package dev.wearpath.validation.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Placement;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import dev.wearpath.validation.Replicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario measures: each method on each quantity.
 *
 * @param truth by name, for the quantities that have one
 * @param methods by estimator, then interval
 */
record Comparison(
        List<Quantity> quantities,
        Map<String, Double> truth,
        List<Method> methods,
        Pairings pairings,
        double level,
        List<String> notes) {

    record Method(String estimator, String interval) {}

    /** Of the fitted parameters and the targets whose names are chosen, or of all if none is. */
    static Comparison of(Parameters parameters, Setup setup) {
        List<String> chosen = setup.quantities();
        requireKnown(chosen, setup.model().parameters(), setup.targets());
        Predicate<Quantity> wanted = quantity -> chosen.isEmpty() || chosen.contains(quantity.name());
        List<Quantity> quantities = new ArrayList<>(
                setup.model().parameters().stream().filter(wanted).toList());
        Map<String, Double> truth = new HashMap<>(parameters.asMap());
        truth.keySet().retainAll(quantities.stream().map(Quantity::name).toList());
        List<String> notes = List.of();
        List<Target> measured = setup.targets().stream().filter(wanted).toList();
        if (!measured.isEmpty()) {
            Estimates life = Life.atUse(parameters).estimates(measured);
            quantities.addAll(measured);
            life.rows().forEach(row -> truth.put(row.name(), row.value()));
            notes = life.notes();
        }
        List<Method> methods = new ArrayList<>();
        for (Pairings.Pairing pairing : setup.pairings().kept()) {
            pairing.intervals()
                    .forEach(interval ->
                            methods.add(new Method(pairing.estimator().name(), interval.name())));
        }
        return new Comparison(quantities, truth, methods, setup.pairings(), setup.level(), notes);
    }

    /** Only if every quantity has one. */
    double[] trueValues() {
        return quantities.stream()
                .mapToDouble(q -> Objects.requireNonNull(truth.get(q.name())))
                .toArray();
    }

    int rows() {
        return methods.size() * quantities.size();
    }

    Replicate.Row row(
            int index,
            @Nullable Estimate estimate,
            Placement.@Nullable Side side,
            @Nullable String failure,
            @Nullable String message) {
        Method method = methods.get(index / quantities.size());
        String name = quantities.get(index % quantities.size()).name();
        return new Replicate.Row(
                method.estimator(), method.interval(), name, truth.get(name), estimate, side, failure, message);
    }

    /** The first estimator's method with the same interval, or else its first; −1 for the first estimator itself. */
    int reference(int method) {
        String first = methods.get(0).estimator();
        Method own = methods.get(method);
        return own.estimator().equals(first) ? -1 : Math.max(0, methods.indexOf(new Method(first, own.interval())));
    }

    private static void requireKnown(List<String> chosen, List<Parameter> parameters, List<Target> targets) {
        List<String> known = Stream.<Quantity>concat(parameters.stream(), targets.stream())
                .map(Quantity::name)
                .toList();
        for (String name : chosen) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        "validate.quantities",
                        "'" + name + "' is not a parameter or one of the study's targets.",
                        "Add it to the targets, or choose among " + String.join(", ", known) + ".");
            }
        }
    }
}
