package dev.wearpath.cli.internal.command;

import dev.wearpath.inference.Fit;
import dev.wearpath.validation.Bootstrap;
import dev.wearpath.InvalidInputException;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.IntervalMethod;
import java.util.List;
import java.util.function.Function;

/** The estimators and interval methods, by the names that flags and studies give them. */
final class Methods {
    private Methods() {}

    static Estimator estimator(String place, String name) {
        return named(
                place,
                name,
                List.of(Estimator.maximumLikelihood(), Estimator.inferenceForMargins(), Estimator.archard()),
                Estimator::name);
    }

    static IntervalMethod interval(String place, String name) {
        return named(place, name, List.of(IntervalMethod.wald(), Bootstrap.parametric()), IntervalMethod::name);
    }

    /** The interval for a fit when none is named. */
    static IntervalMethod defaultInterval(Job job, Fit fit) {
        return fit.logLikelihood().isEmpty() ? Bootstrap.parametric().threads(job.threads()) : IntervalMethod.wald();
    }

    private static <T> T named(String place, String name, List<T> choices, Function<T, String> nameOf) {
        List<String> names = choices.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    place, "'" + name + "' is not available.", "Use " + String.join(" or ", names) + ".");
        }
        return choices.get(names.indexOf(name));
    }
}
