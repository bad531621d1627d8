package dev.wearpath.validation.internal.design;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimates;
import dev.wearpath.internal.sampling.TestSize;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.validation.internal.storage.Fingerprint;
import java.util.List;
import java.util.Optional;

/** A data-generating mechanism, in the words of Morris, White and Crowther (2019). Safe for several threads. */
public interface Mechanism {
    /** The true parameters, if the data come from one of our models. */
    Optional<Parameters> parameters();

    /** The names of the indicators in its data. */
    List<String> indicators();

    /** The mechanism of a scenario. */
    Mechanism in(List<Factor.Level> levels);

    /** Refuses a test that cannot estimate the true model. */
    default void requireEstimable() {}

    DegradationData data(long seed);

    /** The true value of every target, and of each parameter that has one. */
    Estimates truth(List<Target> targets);

    TestSize size();

    default List<String> notes() {
        return List.of();
    }

    void describe(Fingerprint print);
}
