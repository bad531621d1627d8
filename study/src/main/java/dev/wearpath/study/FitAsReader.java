package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.study.Node.Mapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code validate.fit_as}: lays its keys over the study's own, and reads the outcome as any model is read. */
final class FitAsReader {
    private static final List<String> OF_MODEL = List.of("unit_effect", "dependence", "copula_step", "interactions");
    private static final List<String> OF_STRESS = List.of("law");
    private static final List<String> OF_INDICATOR =
            List.of("process", "time_scale", "noise_clock", "variance_power", "measurement_error", "resolution");

    /** Keys that have no value for "off", and so take {@code none}. */
    private static final List<String> REMOVABLE = List.of("interactions", "resolution", "copula_step");

    private FitAsReader() {}

    static Optional<DegradationModel> read(Value section, Mapping study, DegradationModel truth) {
        int faults = section.findings().count();
        return section.keys(keys -> {
                    Mapping model = overlay(study, keys, OF_MODEL);
                    if (keys.has("dependence") && !keys.has("copula_step") && lacksCopula(model)) {
                        model = model.without("copula_step");
                    }
                    model = overlayEach(model, "indicators", keys, OF_INDICATOR);
                    return Optional.of(overlayEach(model, "stresses", keys, OF_STRESS));
                })
                .flatMap(model ->
                        build(new Value(model.at(section.node().origin()), section.path(), section.findings()), truth))
                .filter(model -> section.findings().count() == faults);
    }

    private static boolean lacksCopula(Mapping model) {
        return model.entries().get("dependence") instanceof Node.Scalar kind
                && List.of("independent", "correlated").contains(kind.text());
    }

    private static Optional<DegradationModel> build(Value model, DegradationModel truth) {
        // Never finished: the keys that a model does not ask for are the study's other sections.
        ModelSection form = ModelSection.read(new Keys(model, model.entries().orElseThrow()), model.findings());
        if (!form.sound()) {
            return Optional.empty();
        }
        List<Indicator> started = form.indicators().stream()
                .map(entry -> started(entry.indicator(), truth))
                .toList();
        return form.build(model, started);
    }

    /** The true model's start may have come from the data. */
    private static Indicator started(Indicator indicator, DegradationModel truth) {
        Indicator same = truth.indicators().get(truth.indexOf(indicator.name()));
        return same.start().isPresent() ? indicator.start(same.start().getAsDouble()) : indicator;
    }

    /** A key that stands alone goes to every entry of the section; one under an entry's name, to that entry. */
    private static Mapping overlayEach(Mapping model, String section, Keys keys, List<String> allowed) {
        if (!(model.entries().get(section) instanceof Mapping all)) {
            return model;
        }
        Map<String, Mapping> changed = new LinkedHashMap<>();
        all.entries().forEach((name, entry) -> changed.put(name, overlay((Mapping) entry, keys, allowed)));
        Optional<Value> named = keys.optional(section);
        if (named.isPresent()) {
            Keys names = new Keys(named.get(), named.get().entries().orElse(Map.of()));
            changed.replaceAll((name, entry) -> names.optional(name)
                    .flatMap(own -> own.keys(given -> Optional.of(overlay(entry, given, allowed))))
                    .orElse(entry));
            names.finish();
        }
        return model.with(section, new Mapping(all.origin(), new LinkedHashMap<>(changed)));
    }

    private static Mapping overlay(Mapping base, Keys keys, List<String> allowed) {
        Mapping changed = base;
        for (String key : allowed) {
            Optional<Node> given = keys.optional(key).map(Value::node);
            if (given.isPresent()) {
                boolean removed = REMOVABLE.contains(key)
                        && given.get() instanceof Node.Scalar word
                        && word.text().equals("none");
                changed = removed ? changed.without(key) : changed.with(key, given.get());
            }
        }
        return changed;
    }
}
