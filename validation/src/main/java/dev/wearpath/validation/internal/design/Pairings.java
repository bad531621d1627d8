package dev.wearpath.validation.internal.design;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.TargetEstimator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which intervals a study puts around each estimator's fit.
 *
 * @param ofTargets the estimators that give no fit, and bring their own intervals
 * @param notes a sentence on each pair that is left out
 */
public record Pairings(List<Pairing> kept, List<TargetEstimator> ofTargets, List<String> notes) {
    /** The reason for a failure in which an estimator refused its data. */
    public static final String REFUSED = "data refused";

    private static final String BAYES = "bayes";
    private static final String CREDIBLE = "credible";
    private static final Set<String> ON_LIKELIHOOD = Set.of("profile", "calibrated");

    public record Pairing(Estimator estimator, List<IntervalMethod> intervals) {}

    public static Pairings of(
            List<Estimator> estimators, List<IntervalMethod> intervals, List<TargetEstimator> ofTargets) {
        List<Pairing> kept = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        boolean anyBayes = estimators.stream().anyMatch(Pairings::isBayes);
        for (Estimator estimator : estimators) {
            List<IntervalMethod> suited = new ArrayList<>();
            for (IntervalMethod interval : intervals) {
                String objection = objection(estimator, interval.name());
                if (objection == null) {
                    suited.add(interval);
                } else if (!isBayes(estimator) && !(anyBayes && interval.name().equals(CREDIBLE))) {
                    notes.add(estimator.name() + " with " + interval.name() + " is left out: " + objection + ".");
                }
            }
            if (isBayes(estimator) && suited.size() < intervals.size()) {
                notes.add("bayes is measured with its credible intervals only.");
            }
            if (isBayes(estimator) && suited.isEmpty()) {
                suited.add(Bayes.credible());
            }
            if (!suited.isEmpty()) {
                kept.add(new Pairing(onOneThread(estimator), List.copyOf(suited)));
            }
        }
        if (kept.isEmpty() && !estimators.isEmpty()) {
            throw new InvalidInputException(
                    "validate.intervals",
                    "No interval suits an estimator. " + String.join(" ", notes),
                    "Add bootstrap to the intervals, or choose another estimator.");
        }
        return new Pairings(List.copyOf(kept), ofTargets, List.copyOf(notes));
    }

    /** Whether a replicate needs no more than one plain fit for each estimator. */
    public boolean areQuick() {
        return ofTargets.isEmpty()
                && kept.stream()
                        .flatMap(pairing -> pairing.intervals().stream())
                        .allMatch(IntervalMethod.wald()::equals);
    }

    public static Estimator onOneThread(Estimator estimator) {
        return estimator instanceof Bayes bayes ? bayes.threads(1).progress(Progress.NONE) : estimator;
    }

    private static boolean isBayes(Estimator estimator) {
        return estimator.name().equals(BAYES);
    }

    private static @Nullable String objection(Estimator estimator, String interval) {
        if (isBayes(estimator) != interval.equals(CREDIBLE)) {
            return "credible intervals go with bayes";
        }
        return estimator.equals(Estimator.archard()) && ON_LIKELIHOOD.contains(interval)
                ? "the estimator has no likelihood"
                : null;
    }
}
