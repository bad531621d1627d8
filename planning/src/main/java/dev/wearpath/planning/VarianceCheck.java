package dev.wearpath.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A plan's large-sample criterion beside that of simulated tests, from {@link Appraisal#check}.
 *
 * @param largeSample the criterion at the planning values, from the expected information
 * @param simulated the same from the covariance of the simulated estimates; empty if it was not found, as a note says
 * @param standardError the Monte Carlo error of {@code simulated}
 * @param ratio simulated over large-sample variance; for D, the p-th root of the ratio of the determinants
 * @param replicates the tests that were simulated
 * @param failed those whose fit failed
 * @param infinite those with an estimate that is infinite on its scale, such as a life that is never reached
 * @param warning a sentence, if the ratio is off by more than 20% or many replicates were left out
 * @param notes sentences on how it was found
 */
public record VarianceCheck(
        double largeSample,
        OptionalDouble simulated,
        OptionalDouble standardError,
        OptionalDouble ratio,
        int replicates,
        int failed,
        int infinite,
        Optional<String> warning,
        List<String> notes) {
    /** Copies the notes. */
    public VarianceCheck {
        notes = List.copyOf(notes);
    }
}
