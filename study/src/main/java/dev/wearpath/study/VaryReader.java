package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code validate.vary}. */
final class VaryReader {
    /** The keys that are not parameters. */
    static final List<String> OF_THE_TEST = List.of("units", "inspections", "test");

    private VaryReader() {}

    /** Without a model, the parameters' names are not checked. */
    static List<Varied> read(Value section, ModelSection form, Optional<DegradationModel> model) {
        List<Varied> varied = new ArrayList<>();
        section.entries().orElse(Map.of()).forEach((key, value) -> {
            Optional<Varied> read = switch (key) {
                case "units" -> value.distinctList(Value::count).map(Varied.Units::new);
                case "inspections" -> value.distinctList(Value::count).map(Varied.Inspections::new);
                case "test" -> tests(value, form);
                default -> values(key, value, model);
            };
            read.ifPresent(varied::add);
        });
        return List.copyOf(varied);
    }

    private static Optional<Varied> values(String name, Value value, Optional<DegradationModel> model) {
        if (model.isPresent() && !model.get().parameters().contains(new Parameter(name))) {
            List<String> known = new ArrayList<>(OF_THE_TEST);
            model.get().parameters().forEach(parameter -> known.add(parameter.name()));
            return value.refuse("The model has no parameter '" + name + "'.", Spelling.mend(name, known));
        }
        return value.distinctList(Value::number).map(values -> new Varied.Values(name, values));
    }

    private static Optional<Varied> tests(Value value, ModelSection form) {
        if (!(value.node() instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            return value.refuse(
                    "There are no named tests here.", "Name each, as in {short: {inspections: ..., groups: ...}}.");
        }
        Map<String, TestPlan> tests = new LinkedHashMap<>();
        mapping.entries()
                .forEach((name, node) ->
                        TestSection.read(value.child(name, node), form).ifPresent(test -> tests.put(name, test)));
        return Optional.of(new Varied.Tests(Collections.unmodifiableMap(tests)));
    }
}
