package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.validation.Bootstrap;
import java.util.List;
import java.util.function.Function;

/** The estimators and interval methods, by the names that flags and studies give them. */
final class Methods {
    private Methods() {}

    /** With default settings, which is enough to check a name. */
    static Estimator estimator(String place, String name) {
        return named(
                place,
                name,
                List.of(
                        Estimator.maximumLikelihood(),
                        Estimator.inferenceForMargins(),
                        Estimator.archard(),
                        Bayes.estimator()),
                Estimator::name);
    }

    /** With the job's priors and threads. */
    static Estimator estimator(Job job, String place, String name) {
        Estimator estimator = estimator(place, name);
        return estimator instanceof Bayes bayes
                ? bayes.priors(job.study().priors()).threads(job.threads())
                : estimator;
    }

    /** For the many fits of a Monte Carlo study. */
    static Estimator estimatorInReplicate(Job job, String name) {
        Estimator estimator = estimator(job, "validate.estimators", name);
        return estimator instanceof Bayes bayes ? bayes.targetEss(Bayes.LIGHT_ESS) : estimator;
    }

    /** With default settings, which is enough to check a name. */
    static IntervalMethod interval(String place, String name) {
        return named(place, name, intervals(Bootstrap.parametric(), IntervalMethod.calibrated()), IntervalMethod::name);
    }

    /** With the job's threads. */
    static IntervalMethod interval(Job job, String place, String name) {
        return named(
                place,
                name,
                intervals(Bootstrap.parametric().threads(job.threads()), IntervalMethod.calibrated()),
                IntervalMethod::name);
    }

    /** For the many fits of a Monte Carlo study. */
    static IntervalMethod intervalInReplicate(String name, int resamples) {
        return named(
                "validate.intervals",
                name,
                intervals(Bootstrap.parametric().resamples(resamples), IntervalMethod.calibrated(resamples)),
                IntervalMethod::name);
    }

    /** The interval for a fit when none is named. */
    static IntervalMethod defaultInterval(Job job, Fit fit) {
        if (fit.estimator() instanceof Bayes) {
            return Bayes.credible();
        }
        if (fit.logLikelihood().isEmpty()) {
            return Bootstrap.parametric().threads(job.threads());
        }
        return IntervalMethod.defaultFor(fit.data().units().size());
    }

    private static List<IntervalMethod> intervals(Bootstrap bootstrap, IntervalMethod calibrated) {
        return List.of(IntervalMethod.wald(), IntervalMethod.profile(), bootstrap, calibrated, Bayes.credible());
    }

    private static <T> T named(String place, String name, List<T> choices, Function<T, String> nameOf) {
        List<String> names = choices.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    place, "'" + name + "' is not available.", "Use one of " + String.join(", ", names) + ".");
        }
        return choices.get(names.indexOf(name));
    }
}
