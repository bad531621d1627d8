package dev.wearpath.model;

import dev.wearpath.Words;
import dev.wearpath.part.AccelerationLaw;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import java.util.List;

/**
 * The built-in stress laws (Escobar and Meeker, 2006). Each turns a level into a covariate x that is 0 at use; the
 * acceleration factor is exp(coefficient · x).
 */
public enum StressLaw implements AccelerationLaw {
    /** x = (1/K<sub>use</sub> − 1/K)/k<sub>B</sub>; the coefficient is the activation energy in eV. */
    ARRHENIUS,
    /** As Arrhenius, with the further factor K/K<sub>use</sub>. */
    EYRING,
    /** x = ln(S/S<sub>use</sub>); the coefficient is the exponent. */
    POWER,
    /** x = S − S<sub>use</sub>; the coefficient is per unit of S. */
    EXPONENTIAL;

    private static final double BOLTZMANN_EV = 8.617333262e-5;

    @Override
    public String key() {
        return Words.key(this);
    }

    @Override
    public List<ParameterSpec> parameters() {
        ParameterSpec plain = AccelerationLaw.super.parameters().get(0);
        return List.of(
                switch (this) {
                    case ARRHENIUS, EYRING ->
                        ParameterSpec.of("", Domain.REAL, "Activation energy").withUnit("eV");
                    case POWER -> plain;
                    case EXPONENTIAL -> plain.withUnit("per {level}");
                });
    }

    @Override
    public double covariate(int coefficient, double level, double use) {
        return switch (this) {
            case ARRHENIUS, EYRING -> (1 / use - 1 / level) / BOLTZMANN_EV;
            case POWER -> Math.log(level / use);
            case EXPONENTIAL -> level - use;
        };
    }

    @Override
    public double offset(double level, double use) {
        return this == EYRING ? Math.log(level / use) : 0;
    }

    @Override
    public double level(double covariate, double use) {
        return switch (this) {
            case ARRHENIUS, EYRING -> 1 / (1 / use - covariate * BOLTZMANN_EV);
            case POWER -> use * Math.exp(covariate);
            case EXPONENTIAL -> use + covariate;
        };
    }

    @Override
    public boolean isThermal() {
        return this == ARRHENIUS || this == EYRING;
    }

    @Override
    public boolean needsPositiveLevels() {
        return this != EXPONENTIAL;
    }
}
