package dev.wearpath.internal.parts;

import dev.wearpath.InvalidInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The covariates of one set of stress levels, from which each indicator's acceleration factor follows. Immutable. */
public final class Acceleration {
    private final double[] covariates;
    private final double logFixed;

    private Acceleration(double[] covariates, double logFixed) {
        this.covariates = covariates;
        this.logFixed = logFixed;
    }

    public static Acceleration atUse(ModelParts parts) {
        return new Acceleration(new double[parts.indicator(0).coefficients()], 0);
    }

    /** Refuses levels that lack a stress of the model, or have another. */
    public static Acceleration at(ModelParts parts, Map<String, Double> levels) {
        List<StressForm> stresses = parts.form().stresses();
        if (levels.size() > stresses.size()) {
            requireKnown(stresses, levels);
        }
        double[] covariates = new double[parts.indicator(0).coefficients()];
        double[] leading = new double[stresses.size()];
        double logFixed = 0;
        int term = 0;
        for (int s = 0; s < stresses.size(); s++) {
            StressForm stress = stresses.get(s);
            Double level = levels.get(stress.name());
            if (level == null) {
                throw new InvalidInputException(
                        "", "No level is given for the stress " + stress.name() + ".", "Give one.");
            }
            stress.requireLevel(level, "");
            leading[s] = stress.covariate(0, level);
            for (int c = 0; c < parts.coefficientsOf(s); c++) {
                covariates[term++] = c == 0 ? leading[s] : stress.covariate(c, level);
            }
            logFixed += stress.logFactor(level);
        }
        for (ModelForm.Pair pair : parts.form().interactions()) {
            covariates[term++] = leading[pair.first()] * leading[pair.second()];
        }
        return new Acceleration(covariates, logFixed);
    }

    /** As {@link #at}, with a stress that has no level at its use level. */
    public static Acceleration orUse(ModelParts parts, Map<String, Double> levels) {
        if (levels.isEmpty()) {
            return atUse(parts);
        }
        Map<String, Double> all = new HashMap<>(levels);
        parts.form().stresses().forEach(stress -> all.putIfAbsent(stress.name(), stress.use()));
        return at(parts, all);
    }

    private static void requireKnown(List<StressForm> stresses, Map<String, Double> levels) {
        List<String> names = stresses.stream().map(StressForm::name).toList();
        for (String name : levels.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(
                        "",
                        "The model has no stress " + name + ".",
                        names.isEmpty() ? "Add it under 'stresses'." : "Use one of " + names + ".");
            }
        }
    }

    public double covariate(int term) {
        return covariates[term];
    }

    /** ln AF, from a natural or a working vector. */
    public double log(double[] vector, IndicatorParts indicator) {
        double sum = logFixed;
        for (int c = 0; c < covariates.length; c++) {
            sum += vector[indicator.coefficient(c)] * covariates[c];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Acceleration that
                        && Arrays.equals(covariates, that.covariates)
                        && logFixed == that.logFixed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(covariates);
    }
}
