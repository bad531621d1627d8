package dev.wearpath.study;

import dev.wearpath.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parameter;
import dev.wearpath.study.Node.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes another form of the model into a study, and drops what speaks of parameters that this form lacks. */
final class ModelEdit {
    private ModelEdit() {}

    static Mapping set(Mapping root, DegradationModel model) {
        Mapping changed = root.with("unit_effect", Node.of(Words.key(model.unitEffect())))
                .with("dependence", Node.of(Words.key(model.dependence())));
        for (Indicator indicator : model.indicators()) {
            changed = changed.edit("indicators", indicator.name(), entry -> form(entry, indicator, model));
        }
        if (changed.entries().get("priors") instanceof Mapping given) {
            // The next command would refuse a prior on a parameter that this model lacks.
            Mapping kept = given;
            for (String name : given.entries().keySet()) {
                if (!model.parameters().contains(new Parameter(name.replace("^2", "")))) {
                    kept = kept.without(name);
                }
            }
            changed = kept.entries().isEmpty() ? changed.without("priors") : changed.with("priors", kept);
        }
        changed = withoutStrayScenarios(changed, model);
        changed = changed.edit("validate", "vary", vary -> withoutStrayKeys(vary, model));
        return model.dependence().isCopula() ? changed : changed.without("copula_step");
    }

    /** The next command would refuse a scenario's value for a parameter that this model lacks. */
    private static Mapping withoutStrayScenarios(Mapping root, DegradationModel model) {
        if (!(root.entries().get("plan") instanceof Mapping plan
                && plan.entries().get("scenarios") instanceof Node.Sequence scenarios)) {
            return root;
        }
        List<Node> kept = new ArrayList<>();
        for (Node scenario : scenarios.items()) {
            Map<String, Node> values = new LinkedHashMap<>();
            if (scenario instanceof Mapping given) {
                values.putAll(given.entries());
            }
            values.keySet().removeIf(name -> !model.parameters().contains(new Parameter(name)));
            kept.add(new Mapping(Node.Origin.NONE, values));
        }
        return root.with("plan", plan.with("scenarios", Node.of(kept)));
    }

    /** The next command would refuse to vary a parameter that this model lacks. */
    private static Mapping withoutStrayKeys(Mapping vary, DegradationModel model) {
        Map<String, Node> kept = new LinkedHashMap<>(vary.entries());
        kept.keySet()
                .removeIf(key -> !VaryReader.OF_THE_TEST.contains(key)
                        && !model.parameters().contains(new Parameter(key)));
        return new Mapping(vary.origin(), kept);
    }

    private static Mapping form(Mapping entry, Indicator indicator, DegradationModel model) {
        Mapping keys = entry.with("process", Node.of(Words.key(indicator.process())))
                .with("time_scale", Node.of(Words.key(indicator.timeScale())));
        keys = indicator.noiseClock() == NoiseClock.REAL
                ? keys.with("noise_clock", Node.of("real"))
                : keys.without("noise_clock");
        keys = model.stresses().isEmpty()
                ? keys.without("variance_power")
                : keys.with("variance_power", Node.of(indicator.variancePower()));
        return indicator.measurementError()
                ? keys.with("measurement_error", Node.of("true"))
                : keys.without("measurement_error");
    }
}
