package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Stress;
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
        String kind = parameter.substring(parameter.indexOf('.') + 1);
        String meaning = Layout.of(model).indexOf(parameter) >= Layout.of(model).dependenceSlot()
                ? ofDependence(model, kind)
                : ofWear(model, kind);
        return Units.bracket(meaning, units.parameter(model, parameter));
    }

    private static String ofDependence(DegradationModel model, String kind) {
        if (kind.contains(".")) {
            return (model.dependence().isCopula() ? "The copula's correlation of " : "Correlation of the noise in ")
                    + kind.replace(".", " and ");
        }
        return kind.equals("df")
                ? "Degrees of freedom: the fewer, the more often extreme steps come together"
                : "Strength of the copula's tie";
    }

    private static String ofWear(DegradationModel model, String kind) {
        for (Stress stress : model.stresses()) {
            if (stress.name().equals(kind)) {
                return stress.law().isThermal() ? "Activation energy" : "Effect of " + kind + " on the rate";
            }
        }
        return switch (kind) {
            case "rate" -> "Mean wear in normal use";
            case "sigma" -> "Noise in the wear";
            case "exponent" -> "Power of time in the mean wear";
            case "growth" -> "Growth of the rate with time, as a share of it";
            case "error_sd" -> "Standard deviation of the gauge's error";
            case "unit_sd" -> "Spread of the rate between units, as a share of it";
            default -> "Joint effect of " + kind.replace("*", " and ") + " on the rate";
        };
    }
}
