package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.List;

/** A model and its parameters, in words. */
final class ModelWords {
    private ModelWords() {}

    static String description(DegradationModel model) {
        List<String> sentences = new ArrayList<>();
        sentences.add("It follows "
                + Phrases.list(model.indicators().stream()
                        .map(each -> indicator(model, each))
                        .toList()) + ".");
        if (!model.stresses().isEmpty()) {
            List<String> terms = new ArrayList<>();
            model.stresses()
                    .forEach(stress ->
                            terms.add(stress.name() + " (" + Phrases.name(Words.key(stress.law())) + " law)"));
            model.interactions()
                    .forEach(pair -> terms.add("the interaction of " + pair.first() + " with " + pair.second()));
            sentences.add("Wear depends on " + Phrases.list(terms) + ".");
        }
        if (model.unitEffect() != UnitEffect.NONE) {
            sentences.add(
                    "Some units may wear faster than others (" + Words.key(model.unitEffect()) + " unit effect).");
        }
        if (model.dependence() == Dependence.CORRELATED) {
            sentences.add("The indicators' noise is correlated.");
        } else if (model.dependence().isCopula()) {
            sentences.add(
                    "A " + Phrases.name(Words.key(model.dependence())) + " copula ties the indicators' increments.");
        }
        return String.join(" ", sentences);
    }

    private static String indicator(DegradationModel model, Indicator indicator) {
        List<String> parts = new ArrayList<>();
        parts.add(Phrases.name(Words.key(indicator.process())) + " process");
        parts.add(Words.key(indicator.timeScale()) + " time");
        if (indicator.timeScale() != TimeScale.LINEAR && indicator.noiseClock() == NoiseClock.REAL) {
            parts.add("noise on the real clock");
        }
        if (!model.stresses().isEmpty() && indicator.variancePower() != 0) {
            parts.add("variance power " + Words.number(indicator.variancePower()));
        }
        if (indicator.measurementError()) {
            parts.add("read with error");
        }
        indicator.resolution().ifPresent(step -> parts.add("rounded to " + Words.number(step)));
        return indicator.name() + " (" + String.join(", ", parts) + ")";
    }

    /** What a parameter stands for, with its unit. */
    static String meaning(DegradationModel model, String parameter, Units units) {
        return Units.bracket(model.spec(parameter).meaning(), units.parameter(model, parameter));
    }
}
