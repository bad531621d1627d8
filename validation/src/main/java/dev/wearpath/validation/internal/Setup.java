package dev.wearpath.validation.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import dev.wearpath.validation.Scenario;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a study's result, but for the seed.
 *
 * @param fitted the model to fit; null for the true one
 * @param dataSets how many each replicate simulates, with those of bootstraps
 */
public record Setup(
        Parameters truth,
        TestPlan test,
        List<Factor> factors,
        @Nullable DegradationModel fitted,
        List<Target> targets,
        List<String> quantities,
        Pairings pairings,
        double level,
        boolean widths,
        long replicates,
        long dataSets,
        StoppingRule rule) {

    /** Every combination of the factors, the last changing fastest. */
    public List<Scenario> scenarios() {
        return Factor.combine(factors);
    }

    /** The data of one replicate. */
    public DegradationData data(long seed, int scenario, long replicate) {
        List<Scenario> all = scenarios();
        requireIndices(scenario, all.size(), replicate);
        Scenario chosen = all.get(scenario);
        return Replicates.data(Simulation.of(truth(chosen), test(chosen)), seed, replicate);
    }

    static void requireIndices(int scenario, int scenarios, long replicate) {
        if (scenario < 0 || scenario >= scenarios) {
            throw new InvalidInputException(
                    "scenario",
                    "There is no scenario " + scenario + ".",
                    "Give one from 0 to " + (scenarios - 1) + ".");
        }
        if (replicate < 0) {
            throw new InvalidInputException("replicate", "There is no replicate " + replicate + ".", "Count from 0.");
        }
    }

    Parameters truth(Scenario scenario) {
        Map<String, Double> values = new LinkedHashMap<>(truth.asMap());
        for (Scenario.Setting setting : scenario.settings()) {
            if (values.containsKey(setting.key())) {
                values.put(setting.key(), Objects.requireNonNull(setting.number()));
            }
        }
        return Parameters.of(truth.model(), values);
    }

    TestPlan test(Scenario scenario) {
        return Factor.test(test, factors, scenario);
    }

    DegradationModel model() {
        return fitted == null ? truth.model() : fitted;
    }
}
