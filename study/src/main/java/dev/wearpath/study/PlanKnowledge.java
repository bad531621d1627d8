package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import dev.wearpath.study.PlanSection.Knowledge;
import dev.wearpath.study.PlanSection.Over;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the keys of {@code plan} that say what is known before the test. */
final class PlanKnowledge {
    private static final String ADD_DATA = "Add 'data: FILE', the pilot's readings.";

    private PlanKnowledge() {}

    static Knowledge read(Keys keys, Optional<DegradationModel> model, Keys study) {
        boolean extend = keys.optional("extend")
                .flatMap(value -> value.flag()
                        .flatMap(wanted -> wanted && !study.has("data")
                                ? value.<Boolean>refuse("The study has no data to extend.", ADD_DATA)
                                : Optional.of(wanted)))
                .orElse(false);
        List<Map<String, Double>> scenarios = keys.optional("scenarios")
                .flatMap(value -> value.list(entry -> scenario(entry, model)))
                .orElse(List.of());
        Over over = keys.optional("over")
                .flatMap(value -> value.choice(Over.class).flatMap(chosen -> over(value, chosen, keys, study)))
                .orElse(Over.MEAN);
        return new Knowledge(extend, scenarios, over);
    }

    private static Optional<Over> over(Value value, Over chosen, Keys keys, Keys study) {
        if (chosen != Over.POSTERIOR) {
            return keys.has("scenarios")
                    ? Optional.of(chosen)
                    : value.refuse("There are no scenarios to weigh.", "Add 'scenarios', or remove 'over'.");
        }
        if (keys.has("scenarios")) {
            return value.refuse("The posterior's draws would take the place of 'scenarios'.", "Keep one.");
        }
        return study.has("data") ? Optional.of(chosen) : value.refuse("A posterior needs data.", ADD_DATA);
    }

    private static Optional<Map<String, Double>> scenario(Value entry, Optional<DegradationModel> model) {
        List<String> names = model.map(DegradationModel::parameters).orElse(List.of()).stream()
                .map(Parameter::name)
                .toList();
        return entry.entries().map(entries -> {
            Map<String, Double> values = new LinkedHashMap<>();
            entries.forEach((name, value) -> {
                value.number().ifPresent(number -> values.put(name, number));
                if (model.isPresent() && !names.contains(name)) {
                    value.fault("The model has no parameter '" + name + "'.", Spelling.mend(name, names));
                }
            });
            return values;
        });
    }
}
