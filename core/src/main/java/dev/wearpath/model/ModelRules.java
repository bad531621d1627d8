package dev.wearpath.model;

import dev.wearpath.internal.Problems;
import java.util.HashSet;
import java.util.Set;

/** Which parts of a model go together. */
final class ModelRules {
    private ModelRules() {}

    static void check(DegradationModel model) {
        Problems problems = new Problems();
        if (model.indicators().isEmpty()) {
            problems.add("indicators", "The model has no indicator.", "Add one, with its threshold.");
        }
        Set<String> names = new HashSet<>();
        model.stresses().forEach(stress -> checkName("stresses", stress.name(), names, problems));
        for (Indicator indicator : model.indicators()) {
            checkName("indicators", indicator.name(), names, problems);
            checkThreshold(indicator, problems);
        }
        problems.throwIfAny();
    }

    private static void checkName(String section, String name, Set<String> taken, Problems problems) {
        if (name.isBlank() || name.contains(".") || name.contains("*")) {
            problems.add(
                    section + "." + name,
                    "The name '" + name + "' is empty or holds '.' or '*', which join the parts of parameter names.",
                    "Rename it; 'column' can still give its header in the data.");
        } else if (!taken.add(name)) {
            problems.add(section + "." + name, "The name " + name + " is used twice.", "Rename one.");
        }
    }

    private static void checkThreshold(Indicator indicator, Problems problems) {
        String place = "indicators." + indicator.name();
        if (indicator.limit().isPresent() && indicator.start().isEmpty()) {
            problems.add(
                    place + ".limit",
                    "A limit without a start does not say how far a new unit is from failure.",
                    "Add 'start', the reading of a new unit, or give 'threshold', the change at which it fails.");
        } else if (indicator.threshold().isEmpty()) {
            problems.add(
                    place,
                    indicator.name() + " has no threshold.",
                    "Add 'threshold', the change at which a unit fails, or 'limit' and 'start'.");
        } else if (!(indicator.distance() > 0 && Double.isFinite(indicator.distance()))) {
            problems.add(
                    place + (indicator.limit().isPresent() ? ".limit" : ".threshold"),
                    "A new unit is at its threshold already, or infinitely far from it.",
                    "Give the change at which a unit fails; its sign is the direction of wear.");
        }
    }
}
