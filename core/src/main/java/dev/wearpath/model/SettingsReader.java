package dev.wearpath.model;

import dev.wearpath.internal.copula.Family;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.parts.ModelForm;
import dev.wearpath.internal.unit.EffectDistribution;
import java.util.List;

/** The one reader of a model's settings for computation. It turns them into parts, in a form that has no synonyms. */
final class SettingsReader {
    private SettingsReader() {}

    static ModelForm read(DegradationModel model) {
        List<String> stresses = model.stresses().stream().map(Stress::name).toList();
        UnitDistribution distribution =
                model.unitEffect() == UnitEffect.NONE ? UnitDistribution.NORMAL : model.unitDistribution();
        return new ModelForm(
                model.stresses().stream().map(stress -> stress.form).toList(),
                model.interactions().stream()
                        .map(pair ->
                                new ModelForm.Pair(stresses.indexOf(pair.first()), stresses.indexOf(pair.second())))
                        .toList(),
                model.indicators().stream()
                        .map(indicator -> read(indicator, !stresses.isEmpty()))
                        .toList(),
                ModelForm.Effects.valueOf(model.unitEffect().name()),
                EffectDistribution.valueOf(distribution.name()),
                family(model.dependence()),
                model.copulaStep().orElse(Double.NaN));
    }

    static Family family(Dependence dependence) {
        return Family.valueOf(dependence.name());
    }

    private static ModelForm.IndicatorForm read(Indicator indicator, boolean stressed) {
        Gauge gauge = new Gauge(
                indicator.transform() == Transform.NONE ? null : indicator.transform(),
                indicator.start().orElse(Double.NaN),
                indicator.threshold().orElseThrow(),
                indicator.limit().isPresent(),
                indicator.measurementError(),
                indicator.resolution().orElse(0));
        boolean realClock = indicator.noiseClock() == NoiseClock.REAL && indicator.timeFunction() != TimeScale.LINEAR;
        return new ModelForm.IndicatorForm(
                indicator.name(),
                indicator.incrementLaw(),
                indicator.timeFunction(),
                stressed ? indicator.variancePower() : 1,
                realClock,
                gauge);
    }
}
