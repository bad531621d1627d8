package dev.wearpath.cli.internal.study;

import dev.wearpath.model.DegradationModel;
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
        List<IndicatorSection> indicators = study.required(
                        "indicators", "Add what is measured, as in 'indicators: {wear: {threshold: 10}}'.")
                .map(IndicatorSection::readAll)
                .orElse(List.of());

        DegradationModel.Builder settings = DegradationModel.builder();
        study.optional("unit_effect")
                .flatMap(value -> value.choice(UnitEffect.class))
                .ifPresent(settings::unitEffect);
        study.optional("dependence")
                .ifPresent(value -> value.choice(
                        List.of("independent"), "correlated", "gaussian", "t", "clayton", "frank", "joe", "gumbel"));
        study.unsupported("interactions", "copula_step");
        return new ModelSection(stresses, indicators, settings, findings.count() == before);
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
