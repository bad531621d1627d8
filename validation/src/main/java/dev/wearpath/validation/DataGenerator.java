package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import java.util.Map;

/**
 * One's own source of data for a {@link MonteCarloStudy}, such as paths that follow none of Wearpath's models. It must
 * be safe to call from several threads. Its {@code toString}, if it has one, should give its settings, as a record's
 * does: checkpoints are told apart by it, by the true values, and by one data set.
 */
public interface DataGenerator {
    /** The data of one replicate. They must depend on nothing but the seed. */
    DegradationData data(long seed);

    /** True values by name: one for each of the study's targets, and for any fitted parameter that has one. */
    Map<String, Double> truth();

    /**
     * A copy with one setting changed, for {@link MonteCarloStudy#vary}. The keys of {@code varyUnits} and
     * {@code varyInspections} are {@code units} and {@code inspections}. By default it refuses every key.
     */
    default DataGenerator with(String key, double value) {
        throw new InvalidInputException(
                key, "The data generator has no setting " + key + ".", "Accept that key in its method 'with'.");
    }
}
