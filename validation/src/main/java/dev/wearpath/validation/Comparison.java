package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a study measures: each estimator with its intervals, on each quantity.
 *
 * @param truth the true value of each quantity, in their order
 */
record Comparison(List<Quantity> quantities, Estimates truth, Pairings pairings, double level) {

    /** Of the parameters and targets whose names are chosen, or of all if none is. */
    static Comparison of(
            Parameters parameters, List<Target> targets, List<String> chosen, Pairings pairings, double level) {
        requireKnown(chosen, parameters.model().parameters(), targets);
        Predicate<Quantity> wanted = quantity -> chosen.isEmpty() || chosen.contains(quantity.name());
        List<Quantity> quantities = new ArrayList<>();
        List<Estimate> truth = new ArrayList<>();
        for (Parameter parameter : parameters.model().parameters()) {
            if (wanted.test(parameter)) {
                quantities.add(parameter);
                truth.add(new Estimate(parameter.name(), parameters.get(parameter.name()), null, null));
            }
        }
        List<String> notes = List.of();
        List<Target> measured = targets.stream().filter(wanted).toList();
        if (!measured.isEmpty()) {
            Estimates life = Life.atUse(parameters).estimates(measured);
            quantities.addAll(measured);
            truth.addAll(life.rows());
            notes = life.notes();
        }
        return new Comparison(List.copyOf(quantities), new Estimates(truth, notes), pairings, level);
    }

    double[] trueValues() {
        return truth.rows().stream().mapToDouble(Estimate::value).toArray();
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
