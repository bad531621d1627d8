package dev.wearpath.planning;

import dev.wearpath.life.Requirement;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.Optional;

/**
 * The simulated chance that a test will demonstrate a requirement, from {@link Appraisal#assurance}.
 *
 * @param requirement what is to be demonstrated
 * @param level the confidence level of the one-sided bound
 * @param ceiling the share of the planning values (scenarios or draws) that meet the requirement
 * @param planned the chance of the planned test; empty if it was not simulated, as a note says
 * @param needed the smallest test found that has the wanted chance; empty if none was wanted, or if a note says that
 *     no number of units will do
 * @param notes sentences on how it was found
 */
public record Assurance(
        Requirement requirement,
        double level,
        double ceiling,
        Optional<Chance> planned,
        Optional<Chance> needed,
        List<String> notes) {
    /**
     * The chance of one test.
     *
     * @param test the test
     * @param value the share of the replicates whose bound passed
     * @param standardError its Monte Carlo error
     * @param replicates the tests that were simulated
     * @param failed those with no fit or no bound, which count as not demonstrated
     * @param interval the name of the interval method
     */
    public record Chance(
            TestPlan test, double value, double standardError, int replicates, int failed, String interval) {}

    /** Copies the notes. */
    public Assurance {
        notes = List.copyOf(notes);
    }
}
