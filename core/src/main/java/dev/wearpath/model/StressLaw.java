package dev.wearpath.model;

/**
 * How a stress speeds up wear. Each law turns a level into a covariate x that is 0 at use; the acceleration factor is
 * exp(coefficient · x).
 */
public enum StressLaw {
    /** x = (1/K<sub>use</sub> − 1/K)/k<sub>B</sub>; the coefficient is the activation energy in eV. */
    ARRHENIUS,
    /** As Arrhenius, with the further factor K/K<sub>use</sub>. */
    EYRING,
    /** x = ln(S/S<sub>use</sub>); the coefficient is the exponent. */
    POWER,
    /** x = S − S<sub>use</sub>; the coefficient is per unit of S. */
    EXPONENTIAL;

    /** Whether levels are temperatures. */
    public boolean isThermal() {
        return switch (this) {
            case ARRHENIUS, EYRING -> true;
            case POWER, EXPONENTIAL -> false;
        };
    }
}
