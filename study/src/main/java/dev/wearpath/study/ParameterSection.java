package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code parameters}. */
final class ParameterSection {
    private ParameterSection() {}

    /** Where the model's keys are not {@code sound}, its names are in doubt, and only plain slips are reported. */
    static Optional<Parameters> read(Value section, Optional<DegradationModel> model, boolean sound) {
        return section.entries().flatMap(entries -> {
            List<String> names = model.map(DegradationModel::parameters).orElse(List.of()).stream()
                    .map(Parameter::name)
                    .toList();
            boolean certain = sound && model.isPresent();
            List<String> missing = new ArrayList<>(names);
            missing.removeAll(entries.keySet());

            Map<String, Double> values = new LinkedHashMap<>();
            entries.forEach((name, value) -> {
                Optional<Double> number = value.number();
                if (names.contains(name)) {
                    number.ifPresent(found -> values.put(name, found));
                    return;
                }
                Optional<String> meant = Spelling.nearest(name, missing);
                if (certain || meant.isPresent()) {
                    value.fault(
                            "The model has no parameter '" + name + "'.",
                            meant.isPresent()
                                    ? Spelling.mend(name, missing)
                                    : "Its parameters are " + String.join(", ", names) + ".");
                }
                meant.ifPresent(missing::remove);
            });
            if (!certain) {
                return Optional.empty();
            }
            if (!missing.isEmpty()) {
                section.fault(
                        "There is no value for " + String.join(", ", missing) + ".",
                        "Give every parameter, or leave the section out to fit them all to the data.");
            }
            return values.size() == names.size()
                    ? section.attempt(() -> Parameters.of(model.orElseThrow(), values))
                    : Optional.empty();
        });
    }
}
