package dev.wearpath.validation.internal;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.TestGroup;
import dev.wearpath.validation.Scenario;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.TreeMap;

/** A hash of all that decides a study's result. Stored work carries it, so what goes in must not change. */
final class Fingerprint {
    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String of(Setup setup, long seed) {
        Fingerprint print = new Fingerprint();
        print.add(seed, setup.replicates(), setup.level(), setup.widths(), setup.targets(), setup.quantities());
        setup.rule().limits().forEach((measure, limit) -> print.add(measure, limit));
        print.model(setup.truth().model());
        print.model(setup.model());
        for (Pairings.Pairing pairing : setup.pairings().kept()) {
            print.add("estimator", pairing.estimator().name(), settings(pairing.estimator()));
            pairing.intervals().forEach(interval -> print.add(interval.name(), settings(interval)));
        }
        for (Scenario scenario : setup.scenarios()) {
            print.add("scenario", scenario.label());
            setup.truth(scenario).asMap().forEach((name, value) -> print.add(name, value));
            setup.test(scenario).groups().forEach(print::group);
        }
        return HexFormat.of().formatHex(print.digest.digest());
    }

    /** A method's own {@code toString}; the inherited one differs from run to run. */
    private static String settings(Object method) {
        String words = method.toString();
        return words.startsWith(method.getClass().getName() + "@") ? "" : words;
    }

    private void model(DegradationModel model) {
        add(model.unitEffect(), model.dependence(), model.copulaStep().orElse(Double.NaN), model.parameters());
        model.stresses().forEach(stress -> add(stress.name(), stress.law(), stress.use(), stress.temperatureUnit()));
        for (Indicator one : model.indicators()) {
            add(
                    one.name(),
                    one.process(),
                    one.timeScale(),
                    one.noiseClock(),
                    one.variancePower(),
                    one.measurementError());
            add(one.resolution().orElse(Double.NaN), one.threshold().orElse(Double.NaN));
            add(one.limit().orElse(Double.NaN), one.start().orElse(Double.NaN));
        }
    }

    private void group(TestGroup group) {
        add("group", group.units());
        for (Loading.Step step : group.loading().steps()) {
            add("step", step.until());
            new TreeMap<>(step.levels().asMap()).forEach((stress, level) -> add(stress, level));
        }
        Arrays.stream(group.inspections().times()).forEach(time -> add(time));
    }

    /** Doubles go in as bits, since their decimal form differs between Java releases. */
    private void add(Object... parts) {
        for (Object part : parts) {
            String line = (part instanceof Double number ? Double.toHexString(number) : part) + "\n";
            digest.update(line.getBytes(StandardCharsets.UTF_8));
        }
    }
}
