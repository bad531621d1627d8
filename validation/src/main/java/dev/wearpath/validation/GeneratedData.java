package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.internal.sampling.TestSize;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.validation.internal.design.Factor;
import dev.wearpath.validation.internal.design.Mechanism;
import dev.wearpath.validation.internal.storage.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Data from a user's generator.
 *
 * @param example one data set, which shows the size of the others and stands for the generator's code in a fingerprint
 */
record GeneratedData(DataGenerator generator, DegradationData example) implements Mechanism {
    static GeneratedData of(DataGenerator generator) {
        GeneratedData first = new GeneratedData(generator, generator.data(0));
        if (!first.hash().equals(new GeneratedData(generator, generator.data(0)).hash())) {
            throw new InvalidInputException(
                    "generator",
                    "The data generator gave two different data sets from one seed, so no result could be repeated.",
                    "Draw all random numbers from the seed that it is given.");
        }
        return first;
    }

    @Override
    public Optional<Parameters> parameters() {
        return Optional.empty();
    }

    @Override
    public List<String> indicators() {
        return example.indicators();
    }

    @Override
    public Mechanism in(List<Factor.Level> levels) {
        DataGenerator changed = generator;
        for (Factor.Level level : levels) {
            Double number = level.number();
            if (number == null) {
                throw new InvalidInputException(
                        level.key(), "A data generator has no test to change.", "Vary a number that it takes.");
            }
            changed = changed.with(level.key(), number);
        }
        return of(changed);
    }

    @Override
    public DegradationData data(long seed) {
        return generator.data(seed);
    }

    @Override
    public Estimates truth(List<Target> targets) {
        Map<String, Double> truth = new TreeMap<>(generator.truth());
        for (String name : Stream.concat(targets.stream().map(Target::name), truth.keySet().stream())
                .toList()) {
            if (truth.getOrDefault(name, Double.NaN).isNaN()) {
                throw new InvalidInputException(
                        "generator",
                        "The data generator has no true value of " + name + "; it gives " + truth + ".",
                        "Give a number under that name.");
            }
        }
        List<Estimate> rows = new ArrayList<>();
        truth.forEach((name, value) -> rows.add(new Estimate(name, value, null, null)));
        return new Estimates(rows, List.of());
    }

    @Override
    public TestSize size() {
        double readings = (double) example.readings();
        return new TestSize(example.units().size(), readings, readings, 0, 0);
    }

    @Override
    public void describe(Fingerprint print) {
        print.add("generator", Fingerprint.settings(generator), hash());
        new TreeMap<>(generator.truth()).forEach((name, value) -> print.add(name, value));
    }

    private String hash() {
        Fingerprint print = new Fingerprint();
        print.data(example);
        return print.hex();
    }
}
