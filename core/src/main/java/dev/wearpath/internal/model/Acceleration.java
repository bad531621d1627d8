package dev.wearpath.internal.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Interaction;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TemperatureUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The covariates of one set of stress levels, from which each indicator's acceleration factor follows. Immutable. */
public final class Acceleration {
    private final double[] covariates;
    private final double logFixed;

    private Acceleration(double[] covariates, double logFixed) {
        this.covariates = covariates;
        this.logFixed = logFixed;
    }

    public static Acceleration atUse(DegradationModel model) {
        return new Acceleration(new double[Layout.of(model).indicator(0).coefficients()], 0);
    }

    /** Refuses levels that lack a stress of the model, or have another. */
    public static Acceleration at(DegradationModel model, StressLevels levels) {
        List<Stress> stresses = model.stresses();
        if (levels.asMap().size() > stresses.size()) {
            requireKnown(model, levels);
        }
        double[] covariates = new double[Layout.of(model).indicator(0).coefficients()];
        double logFixed = 0;
        for (int s = 0; s < stresses.size(); s++) {
            Stress stress = stresses.get(s);
            double level = levels.level(stress.name());
            stress.requireLevel(level, "");
            covariates[s] = stress.covariate(level);
            logFixed += logFixedFactor(stress, level);
        }
        int term = stresses.size();
        for (Interaction pair : model.interactions()) {
            double product = 1;
            for (int s = 0; s < stresses.size(); s++) {
                String name = stresses.get(s).name();
                product *= name.equals(pair.first()) || name.equals(pair.second()) ? covariates[s] : 1;
            }
            covariates[term++] = product;
        }
        return new Acceleration(covariates, logFixed);
    }

    /** The log of the part of the acceleration factor that has no coefficient. */
    private static double logFixedFactor(Stress stress, double level) {
        TemperatureUnit unit = stress.temperatureUnit();
        return switch (stress.law()) {
            case EYRING -> Math.log(unit.toKelvin(level) / unit.toKelvin(stress.use()));
            case ARRHENIUS, POWER, EXPONENTIAL -> 0;
        };
    }

    /** As {@link #at}, with a stress that has no level at its use level. */
    public static Acceleration orUse(DegradationModel model, StressLevels levels) {
        if (levels.asMap().isEmpty()) {
            return atUse(model);
        }
        requireKnown(model, levels);
        StressLevels all = model.useLevels();
        for (String stress : levels.asMap().keySet()) {
            all = all.with(stress, levels.level(stress));
        }
        return at(model, all);
    }

    private static void requireKnown(DegradationModel model, StressLevels levels) {
        List<String> names = model.stresses().stream().map(Stress::name).toList();
        for (String name : levels.asMap().keySet()) {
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
    public double log(double[] vector, Slots slots) {
        double sum = logFixed;
        for (int c = 0; c < covariates.length; c++) {
            sum += vector[slots.coefficient(c)] * covariates[c];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Acceleration that && Arrays.equals(covariates, that.covariates));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(covariates);
    }
}
