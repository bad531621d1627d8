package dev.wearpath.model;

import dev.wearpath.Words;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.Problems;
import dev.wearpath.internal.unit.EffectIntegrator;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.ResponseTransform;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which parts of a model go together. */
final class ModelRules {
    private ModelRules() {}

    static void check(DegradationModel model) {
        Problems problems = new Problems();
        if (model.indicators().isEmpty()) {
            problems.add("indicators", "The model has no indicator.", "Add one, with its threshold.");
        }
        checkCount("indicators", model.indicators().size(), Limits.INDICATORS, problems);
        checkCount("stresses", model.stresses().size(), Limits.STRESSES, problems);
        Set<String> names = new HashSet<>();
        model.stresses().forEach(stress -> checkName("stresses", stress.name(), names, problems));
        for (Indicator indicator : model.indicators()) {
            checkName("indicators", indicator.name(), names, problems);
            checkThreshold(indicator, problems);
            checkProcess(indicator, problems);
            checkTransform(indicator, problems);
            checkDependence(model, indicator, problems);
        }
        model.stresses().forEach(stress -> checkStressLaw(stress, problems));
        checkInteractions(model, problems);
        checkDependence(model, problems);
        problems.throwIfAny();
    }

    private static void checkCount(String section, int count, int most, Problems problems) {
        if (count > most) {
            problems.add(
                    section,
                    "The model has " + count + " " + section + "; the limit is " + most + ".",
                    "Keep those that matter.");
        }
    }

    private static void checkProcess(Indicator indicator, Problems problems) {
        String place = "indicators." + indicator.name() + ".";
        String isNot = " is for Wiener indicators, and " + indicator.name() + " is "
                + indicator.incrementLaw().key() + ".";
        boolean wiener = indicator.incrementLaw() == WearProcess.WIENER;
        if (!(indicator.variancePower() >= 0 && indicator.variancePower() <= 3)) {
            problems.add(
                    place + "variance_power", "The variance_power is not from 0 to 3.", "Give one such as 0, 1 or 2.");
        }
        if (!wiener && indicator.noiseClock() == NoiseClock.REAL) {
            problems.add(place + "noise_clock", "'noise_clock: real'" + isNot, "Drop it, or use 'process: wiener'.");
        }
        if (!wiener && indicator.measurementError()) {
            problems.add(
                    place + "measurement_error",
                    "measurement_error" + isNot,
                    "Use 'process: wiener', or 'resolution' for a gauge that rounds.");
        }
        if (!wiener && !indicator.incrementLaw().isMonotone()) {
            problems.add(
                    place + "process",
                    "Under the " + indicator.incrementLaw().key()
                            + " process wear may fall back, and only the Wiener process has a law of life for that.",
                    "Use a process whose wear only grows, or 'process: wiener'.");
        }
        if (wiener && indicator.resolution().isPresent()) {
            problems.add(
                    place + "resolution",
                    "A resolution is for processes that only grow, and " + indicator.name() + " is wiener.",
                    "Use 'measurement_error: true' for its gauge, or change the process.");
        } else if (indicator.resolution().orElse(1) <= 0) {
            problems.add(place + "resolution", "The resolution is not positive.", "Give the gauge's step.");
        }
    }

    private static void checkDependence(DegradationModel model, Indicator indicator, Problems problems) {
        if (model.dependence() == Dependence.CORRELATED) {
            if (indicator.incrementLaw() != WearProcess.WIENER) {
                problems.add(
                        "dependence",
                        "'dependence: correlated' is for Wiener indicators, and " + indicator.name() + " is "
                                + indicator.incrementLaw().key() + ".",
                        "Use a copula, such as gaussian.");
            } else if (indicator.timeFunction() != TimeScale.LINEAR && indicator.noiseClock() == NoiseClock.SCALED) {
                problems.add(
                        "dependence",
                        "'dependence: correlated' needs all noise on one clock, and that of " + indicator.name()
                                + " runs on its own time_scale.",
                        "Give it 'noise_clock: real', or use a copula, such as gaussian.");
            }
        } else if (model.dependence().isCopula()
                && (indicator.measurementError() || indicator.resolution().isPresent())) {
            String key = indicator.measurementError() ? "measurement_error" : "resolution";
            problems.add(
                    "dependence",
                    "The " + Words.key(model.dependence()) + " copula ties true increments, which the " + key + " of "
                            + indicator.name() + " hides.",
                    "Drop one of them" + (indicator.measurementError() ? ", or use 'dependence: correlated'." : "."));
        }
    }

    private static void checkDependence(DegradationModel model, Problems problems) {
        String kind = "'dependence: " + Words.key(model.dependence()) + "'";
        if (model.dependence() != Dependence.INDEPENDENT && model.indicators().size() == 1) {
            problems.add("dependence", kind + " needs two or more indicators.", "Drop it, or add an indicator.");
        }
        int count = model.indicators().size();
        int most = SettingsReader.family(model.dependence()).hasCorrelations()
                ? Limits.CORRELATED_INDICATORS
                : Limits.TIED_INDICATORS;
        if (model.dependence() != Dependence.INDEPENDENT && count > most) {
            problems.add(
                    "dependence",
                    kind + " is limited to " + most + " indicators, and the model has " + count + ".",
                    "Keep those that matter, or use 'dependence: independent'.");
        }
        if (model.dependence().isCopula() && model.unitEffect() != UnitEffect.NONE) {
            problems.add(
                    "dependence",
                    "A copula (" + kind + ") together with a unit_effect is not supported.",
                    "Use 'dependence: correlated', or 'unit_effect: none'.");
        }
        if (model.dependence() == Dependence.CORRELATED
                && model.unitEffect() == UnitEffect.SEPARATE
                && model.unitDistribution() != UnitDistribution.NORMAL
                && count > EffectIntegrator.MOST_EFFECTS) {
            problems.add(
                    "unit_distribution",
                    "Correlated noise with separate " + Words.key(model.unitDistribution())
                            + " unit effects is limited to " + EffectIntegrator.MOST_EFFECTS + " indicators.",
                    "Use 'unit_distribution: normal', or 'unit_effect: shared'.");
        }
        double step = model.copulaStep().orElse(1);
        if (!(step > 0 && Double.isFinite(step))) {
            problems.add("copula_step", "The copula_step is not a positive time.", "Give the time between readings.");
        }
    }

    private static void checkTransform(Indicator indicator, Problems problems) {
        ResponseTransform transform = indicator.transform();
        if (transform == Transform.NONE) {
            return;
        }
        String place = "indicators." + indicator.name() + ".transform";
        String named = "The " + transform.key() + " transform of " + indicator.name();
        double start = indicator.start().orElse(Double.NaN);
        double limit = start + indicator.threshold().orElse(0);
        if (indicator.start().isEmpty()) {
            problems.add(place, named + " needs the reading of a new unit.", "Add 'start'.");
        } else if (transform.parameters().isEmpty()
                && !Double.isFinite(transform.apply(start) - transform.apply(limit))) {
            problems.add(
                    place,
                    named + " does not take its start " + Words.number(start) + " or its limit " + Words.number(limit)
                            + ".",
                    "Correct them, or use another transform.");
        }
        if (indicator.resolution().isPresent()) {
            problems.add(place, named + " together with a resolution is not supported.", "Drop one of them.");
        }
    }

    private static void checkStressLaw(Stress stress, Problems problems) {
        List<ParameterSpec> coefficients = stress.accelerationLaw().parameters();
        if (coefficients.isEmpty() || coefficients.stream().anyMatch(spec -> spec.domain() != Domain.REAL)) {
            problems.add(
                    "stresses." + stress.name() + ".law",
                    "The " + stress.accelerationLaw().key()
                            + " law must declare one or more coefficients that may be any number.",
                    "Give each the domain REAL.");
        }
    }

    private static void checkInteractions(DegradationModel model, Problems problems) {
        List<String> names = model.stresses().stream().map(Stress::name).toList();
        Set<Set<String>> pairs = new HashSet<>();
        for (Interaction pair : model.interactions()) {
            if (!names.contains(pair.first())
                    || !names.contains(pair.second())
                    || pair.first().equals(pair.second())) {
                problems.add(
                        "interactions",
                        pair + " is not a pair of the model's stresses.",
                        "Name two different ones of " + names + ".");
            } else if (!pairs.add(Set.of(pair.first(), pair.second()))) {
                problems.add("interactions", pair + " is listed twice.", "List each pair once.");
            }
        }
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
        } else if (Math.abs(Math.log10(indicator.distance())) > 30) {
            // Life squares and cubes it, and must stay within a double's range.
            problems.add(
                    place + (indicator.limit().isPresent() ? ".limit" : ".threshold"),
                    "The change at which a unit fails is outside the limits of 1e-30 and 1e30.",
                    "Check it, or give the readings in another unit.");
        }
    }
}
