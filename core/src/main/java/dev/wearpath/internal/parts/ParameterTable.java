package dev.wearpath.internal.parts;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.copula.Family;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.internal.unit.EffectDistribution;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers the parameters that a model's parts declare, and gives each its place. */
final class ParameterTable {
    final List<ParameterSpec> specs = new ArrayList<>();
    final List<IndicatorParts> indicators = new ArrayList<>();

    /** The place of each unit effect's standard deviation. */
    final List<Integer> effects = new ArrayList<>();

    /** The first of the dependence's parameters. */
    final int dependence;

    private final ModelForm form;
    private final Set<String> names = new HashSet<>();

    ParameterTable(ModelForm form) {
        this.form = form;
        form.indicators().forEach(this::addIndicator);
        if (form.effects() == ModelForm.Effects.SHARED) {
            effects.add(add(unitSd()));
        }
        dependence = specs.size();
        List<ModelForm.IndicatorForm> all = form.indicators();
        for (int a = 0; form.dependence().hasCorrelations() && a < all.size(); a++) {
            for (int b = a + 1; b < all.size(); b++) {
                String first = all.get(a).name();
                String second = all.get(b).name();
                String of =
                        form.dependence().isCopula() ? "The copula's correlation of " : "Correlation of the noise in ";
                add(ParameterSpec.of("rho." + first + "." + second, Domain.CORRELATION, of + first + " and " + second));
            }
        }
        form.dependence().own(all.size()).ifPresent(this::add);
    }

    private void addIndicator(ModelForm.IndicatorForm indicator) {
        String name = indicator.name();
        Gauge gauge = indicator.gauge();
        String reading = gauge.transform() == null ? "{reading}" : "";
        String span = indicator.time().unit();
        boolean signed = form.stresses().isEmpty()
                && form.effects() == ModelForm.Effects.NONE
                && !indicator.law().isMonotone();
        int rate = add(
                name,
                ParameterSpec.of(
                                "rate",
                                signed ? Domain.REAL : Domain.POSITIVE,
                                form.distribution() == EffectDistribution.NORMAL
                                        ? "Mean wear in normal use"
                                        : "Mean wear in normal use, at a unit effect of 1")
                        .withUnit(per(reading, span)));
        for (StressForm stress : form.stresses()) {
            stress.law().parameters().forEach(spec -> add(spec.ownedBy(name, stress.name())));
        }
        for (ModelForm.Pair pair : form.interactions()) {
            String first = form.stresses().get(pair.first()).name();
            String second = form.stresses().get(pair.second()).name();
            add(
                    name,
                    ParameterSpec.of(
                            first + "*" + second,
                            Domain.REAL,
                            "Joint effect of " + first + " and " + second + " on the rate"));
        }
        // A correlation has no meaning where a sigma is 0.
        Domain noise = gauge.hasError() && form.dependence() == Family.INDEPENDENT ? Domain.DEVIATION : Domain.POSITIVE;
        int sigma = add(
                name,
                ParameterSpec.of("sigma", noise, "Noise in the wear")
                        .withUnit(per(reading, root(indicator.realClock() ? "{time}" : span))));
        List<ParameterSpec> shapes = List.copyOf(indicator.time().parameters());
        Stream.of(shapes, indicator.law().parameters(), gauge.parameters())
                .flatMap(List::stream)
                .forEach(spec -> add(name, spec));
        int error = gauge.hasError()
                ? add(
                        name,
                        ParameterSpec.of("error_sd", Domain.DEVIATION, "Standard deviation of the gauge's error")
                                .withUnit(reading))
                : -1;
        int effect = form.effects() == ModelForm.Effects.NONE ? -1 : effects.size();
        if (form.effects() == ModelForm.Effects.SEPARATE) {
            effects.add(add(name, unitSd()));
        }
        indicators.add(new IndicatorParts(
                indicator,
                Increment.of(indicator.law(), usual(indicator.law().parameters())),
                gauge.with(usual(gauge.parameters())),
                rate,
                sigma,
                shapes,
                error,
                effect,
                signed,
                noise));
    }

    private static double[] usual(List<ParameterSpec> own) {
        return own.stream()
                .mapToDouble(spec -> spec.domain().natural(ModelParts.usualWorking(spec.domain())))
                .toArray();
    }

    private static ParameterSpec unitSd() {
        return ParameterSpec.of("unit_sd", Domain.DEVIATION, "Spread of the rate between units, as a share of it");
    }

    private static String per(String reading, String unit) {
        return unit.isEmpty() ? "" : reading + " per " + unit;
    }

    private static String root(String unit) {
        return unit.isEmpty() ? "" : unit.contains("^") ? unit.replaceFirst("\\^(.+)", "^($1/2)") : "√" + unit;
    }

    private int add(String indicator, ParameterSpec spec) {
        return add(spec.ownedBy(indicator, ""));
    }

    private int add(ParameterSpec spec) {
        if (specs.size() == Limits.PARAMETERS) {
            throw new InvalidInputException(
                    "indicators",
                    "The model has more than " + Limits.PARAMETERS + " parameters, which is the limit.",
                    "Use fewer indicators or stresses.");
        }
        String name = spec.name();
        if (!names.add(name)) {
            throw new InvalidInputException(
                    "stresses." + name.substring(name.indexOf('.') + 1),
                    "Two parameters would be called " + name + ".",
                    "Rename the stress; 'column' can still give its header in the data.");
        }
        specs.add(spec);
        return specs.size() - 1;
    }
}
