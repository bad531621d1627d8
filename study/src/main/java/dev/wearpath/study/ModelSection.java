package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.UnitEffect;
import java.util.List;
import java.util.Optional;

/**
 * The top-level keys that give the model's form.
 *
 * @param settings holds all but the stresses and the indicators
 * @param sound whether these keys were read without a fault
 */
record ModelSection(
        List<StressSection> stresses,
        List<IndicatorSection> indicators,
        DegradationModel.Builder settings,
        boolean sound) {

    static ModelSection read(Keys study, Findings findings) {
        int before = findings.count();
        List<StressSection> stresses =
                study.optional("stresses").map(StressSection::readAll).orElse(List.of());
        List<IndicatorSection> indicators = study.has("signals")
                ? SignalSection.candidates(study)
                : study.requiredIf(
                                !TreeReader.isAlone(study),
                                "indicators",
                                "Add what is measured, as in 'indicators: {wear: {threshold: 10}}'.")
                        .map(section -> IndicatorSection.readAll(section, true))
                        .orElse(List.of());

        DegradationModel.Builder settings = DegradationModel.builder();
        study.optional("unit_effect")
                .flatMap(value -> value.choice(UnitEffect.class))
                .ifPresent(settings::unitEffect);
        Optional<Dependence> dependence = study.optional("dependence")
                .map(value -> value.choice(Dependence.class))
                .orElse(Optional.of(Dependence.INDEPENDENT));
        dependence.ifPresent(settings::dependence);
        study.optional("copula_step").flatMap(Value::positive).ifPresent(step -> {
            settings.copulaStep(step);
            // Not a fault, so that --set dependence=independent works on a fitted study.
            if (dependence.filter(kind -> !kind.isCopula()).isPresent()) {
                findings.note("The copula_step has no effect, because the dependence is not a copula.");
            }
        });
        List<String> names = stresses.stream().map(StressSection::name).toList();
        study.optional("interactions")
                .flatMap(value -> interactions(value, names))
                .ifPresent(pairs -> pairs.forEach(pair -> settings.interaction(pair.get(0), pair.get(1))));
        return new ModelSection(stresses, indicators, settings, findings.count() == before);
    }

    private static Optional<List<List<String>>> interactions(Value section, List<String> stresses) {
        String mend = "List pairs of stresses, as in [[temperature, humidity]].";
        if (stresses.size() < 2) {
            return section.refuse("An interaction needs two stresses.", "Remove it, or add to 'stresses'.");
        }
        if (section.node() instanceof Node.Sequence list
                && list.items().stream().anyMatch(Node.Scalar.class::isInstance)) {
            return section.refuse("This is not a list of pairs.", mend);
        }
        return section.list(pair -> pair.list(name -> name.choice(stresses))
                .flatMap(names -> names.size() == 2 ? Optional.of(names) : pair.refuse("This is not a pair.", mend)));
    }

    /**
     * Builds the model, once. Stand-ins take the place of parts whose faults are on record, so that the other sections
     * can still be checked against it; such a study is refused in the end.
     */
    Optional<DegradationModel> build(Value study, List<Indicator> started) {
        if (indicators.isEmpty()) {
            return Optional.empty();
        }
        for (StressSection entry : stresses) {
            settings.stress(entry.stress().orElseGet(() -> Stress.of(entry.name(), StressLaw.EXPONENTIAL, 0)));
        }
        for (Indicator indicator : started) {
            settings.indicator(indicator.threshold().isPresent() ? indicator : indicator.threshold(1));
        }
        return study.attempt(settings::build);
    }

    List<String> indicatorNames() {
        return indicators.stream().map(IndicatorSection::name).toList();
    }
}
